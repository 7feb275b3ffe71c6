import type { Simulation } from 'blitkit/plant';
import type { Meta, StoryObj } from 'blitkit/widgets';
import Oven, { options } from './app.tsx';
import { type Preferences, preferences } from './oven/plant.ts';
import { simulation } from './oven/simulation.ts';
import { STATE, tags } from './oven/tags.ts';

const MINUTE = 60_000;
const midBatch: Simulation<typeof tags> = simulation.with({ past: 15 * MINUTE, writeDelay: 20 });
const idle: Simulation<typeof tags> = simulation.with({
  initial: { state: STATE.ready, fans: false, exhaust: false },
  role: 'operator',
});

const meta: Meta<typeof Oven> = {
  title: 'Demo/Curing oven',
  component: Oven,
  parameters: { layout: 'fullscreen', options, simulation: midBatch },
};
export default meta;
type Story = StoryObj<typeof Oven>;

const preferring = (chosen: Partial<Preferences>): Story => ({
  parameters: {
    simulation: midBatch.with({ onStart: () => void preferences.set({ ...preferences.get(), ...chosen }) }),
  },
});

/** The operator's PIN is 1111, and the engineer's 2222. */
export const Overview: Story = {};

export const Batch: Story = { play: async ({ screen }) => void (await screen.tap('Batch')) };

export const EditARecipe: Story = {
  name: 'Edit a recipe',
  parameters: { simulation: midBatch.with({ role: 'engineer' }) },
  async play({ screen, step }) {
    await step('Open the recipe that is running', async () => {
      await screen.tap('Recipes');
      await screen.tap('Edit');
    });
    await step('Cure it for longer', async () => {
      await screen.tap('Step 2: Hold');
      await screen.type('18\n');
    });
  },
};

export const DownloadAndStart: Story = {
  parameters: { simulation: idle },
  async play({ screen, step }) {
    await step('Download a recipe', async () => {
      await screen.tap('Recipes');
      await screen.tap('Epoxy 160');
      await screen.tap('Download');
      await screen.tap(screen.getByRole('dialog').getByText('Download'));
    });
    await step('Start a batch', async () => {
      await screen.tap('Overview');
      await screen.tap('Start');
      await screen.tap(screen.getByRole('dialog').getByText('Start'));
    });
  },
};

export const Trend: Story = {
  async play({ screen }) {
    await screen.tap('Trend');
    await screen.tap({ x: 180, y: 130 });
  },
};

export const Overheating: Story = {
  parameters: { simulation: midBatch.with({ onStart: (run) => run.force(tags.zone2, 251) }) },
};

export const LostLink: Story = {
  parameters: { simulation: midBatch.with({ onStart: (run) => run.setConnected(false) }) },
};

export const German: Story = preferring({ language: 'de', theme: 'light' });

export const Chinese: Story = preferring({ language: 'zh', theme: 'grey' });

export const Arabic: Story = preferring({ language: 'ar' });

export const Fahrenheit: Story = preferring({ unit: '°F' });

import type { Meta, StoryObj } from 'blitkit/widgets';
import App, { options } from './app.tsx';

const meta: Meta<typeof App> = { title: 'Boiler', component: App, parameters: { layout: 'fullscreen', options } };
export default meta;

export const Dark: StoryObj<typeof App> = {};

export const Light: StoryObj<typeof App> = { parameters: { options: { theme: 'light' } } };

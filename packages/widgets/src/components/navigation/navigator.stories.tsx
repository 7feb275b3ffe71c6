import {
  BackButton,
  Button,
  Column,
  Label,
  type Meta,
  Navigator,
  Overlay,
  Row,
  Stepper,
  type StoryObj,
  useIdle,
  useLeaveGuard,
  useNavigation,
} from '@blitkit/widgets';
import { type ReactNode, useState } from 'react';

function Recipes(): ReactNode {
  const { push } = useNavigation<typeof pages>();
  return (
    <Column gap={8}>
      {['Epoxy', 'Powder coat'].map((name) => (
        <Button key={name} onPress={() => push('Recipe', { name })}>
          {name}
        </Button>
      ))}
    </Column>
  );
}

function Recipe({ name }: { name: string }): ReactNode {
  const [saved, setSaved] = useState(180);
  const [draft, setDraft] = useState(saved);
  useLeaveGuard(draft !== saved);
  return (
    <Column gap={8}>
      <Stepper label={name} value={draft} onChange={setDraft} min={100} max={250} step={5} unit="°C" />
      <Button tone="primary" disabled={draft === saved} onPress={() => setSaved(draft)}>
        Save
      </Button>
    </Column>
  );
}

const pages = { Recipes, Recipe };

const meta: Meta<typeof Navigator> = {
  title: 'Layout/Navigator',
  component: Navigator,
  args: { slide: false },
  render: ({ slide }) => (
    <Navigator pages={pages} slide={slide} gap={8}>
      {(page, navigation) => (
        <>
          <Row gap={12} alignItems="center">
            <BackButton />
            <Label font="title">{navigation.page}</Label>
          </Row>
          {page}
        </>
      )}
    </Navigator>
  ),
};
export default meta;

type Story = StoryObj<typeof Navigator>;

export const Default: Story = {};

export const Sliding: Story = { args: { slide: true } };

export const UnsavedEdits: Story = {
  async play({ screen }) {
    await screen.tap('Epoxy');
    await screen.advance(300);
    for (const name of ['+', 'Back']) await screen.tap(name);
  },
};

export const ScreenSaver: Story = {
  render: function ScreenSaver({ slide }) {
    const idle = useIdle(5000);
    return (
      <>
        <Label color="textMuted">Leave it for five seconds.</Label>
        <Navigator pages={pages} slide={slide} marginTop={8} />
        <Overlay open={idle} modal width="100%" height="100%" background="#000000" justifyContent="center">
          <Label align="center" color="#808080">
            Touch to wake
          </Label>
        </Overlay>
      </>
    );
  },
};

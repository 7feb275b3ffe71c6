import {
  Box,
  Button,
  Canvas,
  Checkbox,
  DateField,
  Dialog,
  Divider,
  DurationField,
  Frame,
  Label,
  NumberField,
  Overlay,
  RadioGroup,
  Row,
  ScrollView,
  SegmentedControl,
  Select,
  Slider,
  Spacer,
  Stepper,
  Switch,
  Tab,
  Tabs,
  TextField,
  TimeField,
  Toast,
} from 'blitkit/widgets';
import { expect, test } from 'vitest';
import { crisp, Kept, show } from './helpers.tsx';

const kept = (input, initial, props) => <Kept input={input} initial={initial} label="It" margin={8} {...props} />;
const dot = (x) => [{ type: 'rect', key: 'dot', x, y: 10, width: 20, height: 20, fill: '#ff0000' }];
const lines = Array.from({ length: 40 }, (_, index) => <Label key={index}>Line {index}</Label>);

/** The update between two renders. */
const between = (element, before, after) => [element(before), (screen) => screen.rerender(element(after))];
/** The last of some actions. */
const after = (element, ...actions) => [
  element,
  async (screen) => {
    let update;
    for (const action of actions) update = await action(screen);
    return update;
  },
];
const tap = (target) => (screen) => screen.tap(target);
const down = (target) => (screen) => screen.pointerDown(target);
const up = (screen) => screen.pointerUp();
const turn = (screen) => screen.turn(1);

const TYPICAL_UPDATES = {
  'Box: a new background': between((color) => <Box width={100} height={50} background={color} />, 'ok', 'danger'),
  'Row and Spacer: a child moves along': between(
    (size) => (
      <Row>
        <Spacer size={size} />
        <Label background="control">Moving</Label>
      </Row>
    ),
    10,
    30,
  ),
  'Divider: a new colour': between((color) => <Divider color={color} marginTop={10} />, 'border', 'accent'),
  'Label: a changed digit': between((value) => <Label>{value} bar</Label>, 4.2, 4.3),
  'Frame: grows by 7 pixels': between(
    (width) => <Frame title="Tank" border="double" width={width} height={60} />,
    100,
    107,
  ),
  'Canvas: a node moves': between((x) => <Canvas height={40} nodes={dot(x)} />, 10, 15),
  'ScrollView: 8 pixels': after(<ScrollView>{lines}</ScrollView>, down({ x: 50, y: 100 }), (screen) =>
    screen.pointerMove({ x: 50, y: 92 }),
  ),
  'Tabs: the next page': after(
    <Tabs>
      <Tab title="A">
        <Label>One</Label>
      </Tab>
      <Tab title="B">
        <Label>Two</Label>
      </Tab>
    </Tabs>,
    down('B'),
    up,
  ),
  'Button: pressed': after(
    <Button margin={8} width={100}>
      Start
    </Button>,
    down('Start'),
  ),
  'Button: pressed, in a line-draw frame': after(
    <Button margin={8} width={100} border="double">
      Start
    </Button>,
    down('Start'),
  ),
  'Button: the focus moves on': after(
    <Row gap={8}>
      <Button>A</Button>
      <Button>B</Button>
    </Row>,
    turn,
    turn,
  ),
  'Switch: on': after(kept(Switch, false), down('It'), up),
  'Checkbox: ticked': after(kept(Checkbox, false), down('It'), up),
  'RadioGroup: another option': after(kept(RadioGroup, 'A', { options: ['A', 'B'] }), down('B'), up),
  'Slider: dragged': after(kept(Slider, 50), down('It'), (screen) => screen.pointerMove({ x: 320, y: 28 })),
  'Stepper: one turn': after(kept(Stepper, 4), turn, (screen) => screen.press(), turn),
  'Select: chosen': after(kept(Select, 'Off', { options: ['Off', 'On'] }), tap('It'), down('On'), up),
  'NumberField: a digit': after(kept(NumberField, undefined), tap('It'), (screen) => screen.type('7')),
  'SegmentedControl: another choice': after(
    kept(SegmentedControl, 'Off', { options: ['Off', 'Auto'] }),
    down('Auto'),
    up,
  ),
  'DateField: the next day': between((day) => <DateField value={new Date(2025, 2, day, 12).getTime()} />, 14, 15),
  'TimeField: a digit': after(kept(TimeField, 0), tap('It'), (screen) => screen.press('7')),
  'DurationField: a minute less': between((value) => <DurationField unit="min" value={value} />, 95, 94),
  'TextField: the caret moves': after(kept(TextField, 'Pump'), tap('It'), (screen) => screen.press('ArrowLeft')),
  'TextField: a letter': after(kept(TextField, 'ab'), tap('It'), (screen) => screen.type('c')),
  'Overlay: opened': between(
    (open) => (
      <Overlay open={open} padding={8} effect="blink">
        <Label>Hot</Label>
      </Overlay>
    ),
    false,
    true,
  ),
  'Overlay: moved': between(
    (x) => (
      <Overlay x={x} y={20} padding={8}>
        <Label>Hot</Label>
      </Overlay>
    ),
    10,
    50,
  ),
  'Dialog: closed': between((open) => <Dialog open={open} title="Sure?" onClose={() => {}} />, true, false),
  'Toast: fades out': after(<Toast>Saved</Toast>, (screen) => screen.advance(3000)),
};

test.each(Object.entries(TYPICAL_UPDATES))('%s', async (_, [element, act]) => {
  const { operations, bytes } = await act(await show(element, { theme: crisp }));
  expect(`${operations}\n= ${bytes} bytes`).toMatchSnapshot();
});

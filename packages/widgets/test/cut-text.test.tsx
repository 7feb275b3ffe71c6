import { Box, Label, Row, Spacer } from 'blitkit/widgets';
import { expect, test } from 'vitest';
import { crisp, show } from './helpers.tsx';

async function faultOf(element) {
  const screen = await show(element, { theme: crisp });
  try {
    screen.assertNoCutText();
  } catch (error) {
    return error.message.split('\n  ')[1];
  }
}

const tooWide = (
  <Row width={80}>
    <Label flexShrink={0}>Pressure</Label>
    <Label flexShrink={0}>bar</Label>
  </Row>
);

test('text that overflows into a neighbour is cut, beside it or below', async () => {
  const next = <Label>Flow</Label>;
  expect(
    await faultOf(
      <Row>
        {tooWide}
        {next}
      </Row>,
    ),
  ).toBe('"bar" runs into text "Flow"');
  expect(
    await faultOf(
      <Box>
        <Box height={13}>
          <Label>One</Label>
          <Label>Two</Label>
        </Box>
        {next}
      </Box>,
    ),
  ).toBe('"Two" runs into text "Flow"');
});

test('overflow into empty space, or text placed over a neighbour by hand, is not', async () => {
  const placed = (
    <Box width={20} height={20}>
      <Label position="absolute" left={15} wrap={false} width={40}>
        New
      </Label>
    </Box>
  );
  expect(
    await faultOf(
      <Row>
        {tooWide}
        <Spacer />
        {placed}
        <Box width={80} background="control" />
      </Row>,
    ),
  ).toBeUndefined();
});

test.each([
  ['123456.7', '123456.7'],
  ['Sum 1 250 000', '1 250 000'],
  ['Pump 12 at 3.5', undefined],
  ['100 to 200', undefined],
])('in %j the number that is broken across lines is %s', async (text, number) => {
  expect(await faultOf(<Label width={56}>{text}</Label>)).toBe(
    number && `"${text}" has the number ${number} broken across lines`,
  );
});

import {
  BusError,
  builtInFont,
  Emulator,
  ManualClock,
  parseTrace,
  replayTrace,
  S1d13781Gfx,
  TraceRecorder,
} from 'blitkit/driver';
import { describe, expect, test } from 'vitest';
import { expectResultOrNamedError, mutationsOf } from '../../../core/test/mutations.ts';

const WRITE = { kind: 'write', address: 0x608d2, data: Uint8Array.of(0x0a, 0xb0) };
const READ = { kind: 'read', address: 0x608d2, length: 2 };

/** Two frames of real traffic, with the picture after each. */
async function recording() {
  const emulator = new Emulator({ strict: true });
  const recorder = new TraceRecorder(emulator);
  const lcd = new S1d13781Gfx(recorder);
  const pictures = [];
  await lcd.begin({ panel: '320x240' });
  recorder.markFrame();
  lcd.drawPattern(0, 2, 80);
  await lcd.drawText(0, builtInFont('Ascii9x13'), 'Trace', 9, 9, 0, 0xffffff, 0, false);
  pictures.push(emulator.picture());
  recorder.markFrame();
  lcd.fillWindow(1, 0x336699);
  lcd.pipSetDisplayMode(S1d13781Gfx.pipFadeIn);
  await lcd.pipWaitForFade(5000);
  pictures.push(emulator.picture());
  return { text: recorder.text, pictures };
}

describe('the recorder', () => {
  test('writes a line a step, with answers, and a poll as one read', async () => {
    const recorder = new TraceRecorder(new Emulator());
    const poll = { kind: 'poll', address: 0x60884, mask: 1, value: 0, timeoutMicros: 10, waitsFor: 'it' };
    recorder.comment('two\nframe 7');
    recorder.markFrame();
    expect(await recorder.run([WRITE, { kind: 'delay', micros: 25 }, poll, READ])).toEqual([WRITE.data]);
    expect(recorder.text).toBe(
      '# two\n# "frame 7"\n# frame 0\n800608d20ab0\nwait 25\nc00608840000\nc00608d2000000 > 0ab0\n',
    );
  });

  test('a mark can wait for its traffic', async () => {
    const recorder = new TraceRecorder(new Emulator());
    for (let frame = 0; frame < 2; frame++) {
      await recorder.run([WRITE]);
      recorder.markFrameAtNextTraffic();
    }
    expect(recorder.text).toBe('800608d20ab0\n# frame 0\n800608d20ab0\n');
  });

  test('stops at its bound, between batches, and says so', async () => {
    const recorder = new TraceRecorder(new Emulator(), { maxCharacters: 30 });
    for (const batch of [[WRITE], [WRITE, WRITE], [WRITE]]) await recorder.run(batch);
    expect(await recorder.run([READ])).toEqual([WRITE.data]);
    expect([recorder.full, recorder.text]).toEqual([
      true,
      '800608d20ab0\n# The recorder was full: later traffic is missing.\n',
    ]);
  });

  test('streams without keeping anything', async () => {
    const pieces = [];
    const recorder = new TraceRecorder(new Emulator(), { maxCharacters: 1, onText: (lines) => pieces.push(lines) });
    await recorder.run([WRITE]);
    expect([pieces, recorder.text]).toEqual([['800608d20ab0\n'], '']);
  });

  test("passes on the transport's charge, its errors and close", async () => {
    let closed = false;
    const broken = {
      transactionCharge: 9,
      run: () => Promise.reject(new BusError('gone')),
      close: async () => {
        closed = true;
      },
    };
    const recorder = new TraceRecorder(broken);
    await expect(recorder.run([READ])).rejects.toThrow('gone');
    await recorder.close();
    expect([recorder.transactionCharge, closed]).toEqual([9, true]);
    expect(recorder.text).toMatch(/^# The next batch failed.*gone\nc00608d2000000\n$/);
  });
});

describe('the parser', () => {
  test.each(['\n', '\r\n', '\r'])('reads a trace as people save it, with %j', (ending) => {
    const lines = [
      '\ufeff# frame rate: 60',
      '80 06 08 D2 0a  # spaced',
      '',
      '  # frame 3',
      'WAIT 10',
      'c00608d20000> 0A',
      '#frame 4',
    ];
    expect(parseTrace(new TextEncoder().encode(lines.join(ending)))).toEqual({
      startUp: [{ kind: 'transaction', line: 2, sent: Uint8Array.of(0x80, 6, 8, 0xd2, 10) }],
      frames: [
        {
          index: 3,
          entries: [
            { kind: 'wait', line: 5, micros: 10 },
            { kind: 'transaction', line: 6, sent: Uint8Array.of(0xc0, 6, 8, 0xd2, 0, 0), answer: Uint8Array.of(10) },
          ],
        },
        { index: 4, entries: [] },
      ],
    });
  });

  test('a trace without marks is frame 0', () => {
    expect(parseTrace('8000000001')).toMatchObject({ startUp: [], frames: [{ index: 0, entries: [{ line: 1 }] }] });
  });

  test.each([
    ['80\n800g', 'a.spi:2: "g" in "800g" is no hex digit'],
    ['\n\n800', 'a.spi:3: the transaction has an odd number of hex digits'],
    ['80 >', 'a.spi:1: the answer is missing'],
    ['> 80', 'a.spi:1: the transaction is missing'],
    ['wait -1', 'a.spi:1: "wait -1": "wait" takes a number'],
    ['# frame 1\n80\n# frame 1', 'a.spi:3: frame 1 follows frame 1'],
    ['# nothing\nwait 5', 'a.spi: holds no transactions'],
    ['00'.repeat(2 ** 20 + 1), 'a.spi:1: the transaction is longer than the limit'],
  ])('an error names the line and the cause (%#)', (text, message) => {
    expect(() => parseTrace(text, 'a.spi')).toThrow(message);
  });
});

describe('replay', () => {
  test('of our own recording shows the same pictures, fade included, with no warning', async () => {
    const { text, pictures } = await recording();
    const seen = [];
    const { warnings, frames } = await replayTrace(parseTrace(text), (_frame, emulator) =>
      seen.push(emulator.picture()),
    );
    expect(warnings).toEqual([]);
    expect(frames.map(({ index }) => index)).toEqual([0, 1]);
    for (const n of [0, 1])
      expect(Buffer.from(seen[n].pixels.buffer).equals(Buffer.from(pictures[n].pixels.buffer))).toBe(true);
  });

  test('counts doubtful traffic by kind, and goes on', async () => {
    const { warnings, emulator, frames } = await replayTrace(parseTrace('8000000001\n8000000502\n55\n800608d20a00'));
    expect(warnings).toEqual([
      { line: 1, count: 2, message: expect.stringContaining('power mode 0') },
      { line: 3, count: 1, message: expect.stringContaining('0x55') },
    ]);
    expect([emulator.register(0xd2), frames]).toEqual([10, [{ index: 0, bytes: 17, transactions: 4 }]]);
  });

  test('a damaged trace plays or gives a named error', async () => {
    const text = (await recording()).text.replace(/^80060[04]00.*\n/gm, '');
    const play = (bytes) => replayTrace(parseTrace(bytes, 'a.spi'), (_frame, emulator) => emulator.picture());
    await expectResultOrNamedError(mutationsOf(text), 'a.spi', play, 200);
  });
});

describe('time in a trace', () => {
  const replayed = async (text) => (await replayTrace(parseTrace(text))).emulator.picture().pixels[160];

  async function withEffect(effect) {
    const clock = new ManualClock();
    const emulator = new Emulator({ strict: true, clock });
    const recorder = new TraceRecorder(emulator);
    const lcd = new S1d13781Gfx(recorder);
    await lcd.begin({ panel: '320x240' });
    await lcd.fillWindow(1, 0xffffff);
    await clock.advance(5000);
    recorder.markFrame();
    await lcd.pipSetDisplayMode(effect);
    return { clock, recorder, lcd, shown: () => emulator.picture().pixels[160] };
  }

  test('a fade replays to the picture of the moment, during it and after it', async () => {
    const { clock, recorder, shown } = await withEffect(S1d13781Gfx.pipFadeIn);
    expect(recorder.text).not.toContain('wait 5000000');
    await clock.advance(500);
    expect([shown(), await replayed(recorder.text)]).toEqual([0x737373, 0x737373]);
    await clock.advance(5000);
    expect(await replayed(recorder.text)).toBe(0xffffff);
  });

  test('a trace ends at any frame, and a pulse keeps its phase over many blits', async () => {
    const { clock, recorder, lcd, shown } = await withEffect(S1d13781Gfx.pipContinuous);
    const pictures = [shown()];
    for (let frame = 1; frame <= 4; frame++) {
      await clock.advance(333);
      recorder.markFrameAtNextTraffic();
      for (let blit = 0; blit < 400; blit++) await lcd.drawFilledRect(0, 0, 100, 30, 30, blit);
      pictures.push(shown());
    }
    expect(new Set(pictures).size).toBe(5);
    expect(await Promise.all(pictures.map((_, frame) => replayed(recorder.textUntil(frame))))).toEqual(pictures);
    expect(() => recorder.textUntil(5)).toThrow('the trace has no frame 5');
  });
});

import { PollTimeoutError } from '../bus/framing.ts';
import type { SpiClocks, Transport } from '../bus/transport.ts';
import { Chip, type Send } from '../chip/chip.ts';
import { type Panel, type PanelName, resolvePanel } from '../chip/panels.ts';
import { LAYER_FORMAT } from '../chip/pixel-formats.ts';
import { PRODUCT_CODE } from '../chip/registers.ts';
import { startUp } from '../chip/start-up.ts';
import { BLITTER_COMMANDS } from '../setup/blitter-trial.ts';
import { bringUp, type ChipReport } from '../setup/bring-up.ts';
import { findChip, NoChipError } from '../setup/find-chip.ts';
import { CLOCK_STEPS, fastestClock, type MemoryOutcome, SAFE_CLOCKS, testMemory } from './trials.ts';

/** The outcome of one test of a board. */
export interface Finding {
  readonly test: 'wiring' | 'pll' | 'clock' | 'memory' | 'blitter';
  readonly verdict: 'ok' | 'warning' | 'failed';
  readonly found: string;
  /** What to change. */
  readonly cure?: string;
}

/** What `diagnose` found. Tests that a failure made pointless are absent. */
export interface Diagnosis {
  readonly findings: readonly Finding[];
  /** The clocks to use: a step below the fastest that were reliable. */
  readonly clocks?: SpiClocks;
}

/** How to test a board. */
export interface DiagnoseOptions {
  /** Default `480x272`. */
  readonly panel?: PanelName | Panel;
  /** Sample memory instead of testing all of it, for a slow line. */
  readonly quick?: boolean;
  /** Told which test is running, and how much of it is done, from 0 to 1. */
  readonly onProgress?: (test: Finding['test'], share: number) => void;
}

const LAYER = { format: LAYER_FORMAT.lut8, rotation: 0, address: 0 } as const;
const hex = (value: number, digits = 4): string => `0x${value.toString(16).padStart(digits, '0')}`;
const megahertz = ({ writeHz, readHz }: SpiClocks): string => `writes ${writeHz / 1e6} MHz, reads ${readHz / 1e6} MHz`;
// A clock that has only just passed may fail when the board is warm.
const withMargin = (hertz: number): number => CLOCK_STEPS[Math.max(0, CLOCK_STEPS.indexOf(hertz) - 1)];

async function testWiring(send: Send): Promise<Finding> {
  try {
    const code = await findChip(send);
    const found = `registers read back; product code ${hex(code)}`;
    if (code === PRODUCT_CODE) return { test: 'wiring', verdict: 'ok', found };
    return { test: 'wiring', verdict: 'warning', found, cure: 'An S1D13781 gives 0x0050. An S1D13L01 works too.' };
  } catch (error) {
    if (!(error instanceof NoChipError)) throw error;
    return { test: 'wiring', verdict: 'failed', found: `no chip answers: ${error.symptom}`, cure: error.cure };
  }
}

async function testPll(start: () => Promise<unknown>): Promise<Finding> {
  try {
    await start();
    return { test: 'pll', verdict: 'ok', found: 'locks' };
  } catch (error) {
    if (!(error instanceof PollTimeoutError)) throw error;
    const cure = "Check the board's oscillator and supply. The presets expect a 1 MHz input clock, as on the shield.";
    return { test: 'pll', verdict: 'failed', found: 'does not lock', cure };
  }
}

function judgeClocks(fastest: SpiClocks, advised: SpiClocks, wanted: SpiClocks): Finding {
  const found = `reliable up to: ${megahertz(fastest)}`;
  if (wanted.writeHz <= advised.writeHz && wanted.readHz <= advised.readHz)
    return { test: 'clock', verdict: 'ok', found };
  const verdict = wanted.writeHz > fastest.writeHz || wanted.readHz > fastest.readHz ? 'failed' : 'warning';
  const cure = `Now set: ${megahertz(wanted)}. Use ${megahertz(advised)}, or shorter wires with a ground beside SCK.`;
  return { test: 'clock', verdict, found, cure };
}

function judgeMemory({ testedBytes, wrongBytes, firstWrong }: MemoryOutcome): Finding {
  if (firstWrong === undefined) return { test: 'memory', verdict: 'ok', found: `${testedBytes} bytes read back` };
  return {
    test: 'memory',
    verdict: 'failed',
    found: `${wrongBytes} of ${testedBytes} bytes wrong, the first at ${hex(firstWrong, 5)}`,
    cure: 'Test again. The same address means a faulty chip; a new one means noise or a weak 3.3 V supply.',
  };
}

function judgeBlitter({ blitter, blitterWithPanelOff }: ChipReport): Finding {
  const failed = BLITTER_COMMANDS.filter((command) => !blitter[command]);
  if (failed.length > 0) {
    const found = failed.length === BLITTER_COMMANDS.length ? 'no command works' : `not working: ${failed.join(', ')}`;
    const cure = 'Normal for an S1D13L01; otherwise check the supply. Screens still work, with more bytes a frame.';
    return { test: 'blitter', verdict: 'warning', found, cure };
  }
  if (BLITTER_COMMANDS.every((command) => blitterWithPanelOff[command]))
    return { test: 'blitter', verdict: 'ok', found: 'all four commands work' };
  const cure = 'Nothing to change, but the first frame is sent as pixels and takes longer.';
  return { test: 'blitter', verdict: 'warning', found: 'works only while the panel is on', cure };
}

/**
 * Tests a board's wiring, PLL, SPI clocks, memory and blitter. It resets the chip and overwrites its memory, and
 * leaves the transport at clocks that work.
 */
export function diagnose(transport: Transport, options: DiagnoseOptions = {}): Promise<Diagnosis> {
  const panel = resolvePanel(options.panel ?? '480x272');
  const { quick = false, onProgress } = options;
  return Chip.on(transport).inTurn(async (send) => {
    const wanted = transport.clocks;
    const start = (): Promise<unknown> => send((batch) => startUp(batch, panel, LAYER));
    if (wanted) transport.clocks = SAFE_CLOCKS;
    const findings = [await testWiring(send)];
    if (findings[0].verdict !== 'failed') findings.push(await testPll(start));
    if (findings.some(({ verdict }) => verdict === 'failed')) return { findings };
    let clocks: SpiClocks | undefined;
    if (wanted) {
      onProgress?.('clock', 0);
      const readHz = await fastestClock(send, transport, 'readHz', start);
      onProgress?.('clock', 0.5);
      const writeHz = await fastestClock(send, transport, 'writeHz', start);
      clocks = { writeHz: withMargin(writeHz), readHz: withMargin(readHz) };
      findings.push(judgeClocks({ writeHz, readHz }, clocks, wanted));
      transport.clocks = clocks;
    }
    findings.push(judgeMemory(await testMemory(send, quick, (share) => onProgress?.('memory', share))));
    findings.push(judgeBlitter(await bringUp(send, panel, LAYER)));
    return { findings, clocks };
  });
}

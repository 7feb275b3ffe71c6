import type { Calibration, DeviceInput } from '@blitkit/driver';
import { openInput } from '#host';
import type { RunOptions } from '../app/options.ts';
import { run } from '../app/run.ts';
import { resolveLocale } from '../locale/locale.tsx';
import { CalibrationScreen } from './calibration-screen.tsx';
import { CalibrationProcedure } from './procedure.ts';

/** An app's options, and where its calibration goes. */
export interface CalibrateOptions extends RunOptions {
  /** Stores the result. The screen says that it is saved only once this has succeeded. */
  readonly save?: (calibration: Calibration) => unknown;
}

/**
 * Shows five crosses to touch, and closes the device again. Resolves with a calibration for `input.calibration`, or
 * with nothing if Escape or Ctrl-C came first. Any earlier calibration is ignored.
 */
export async function calibrate({ save, input, ...options }: CalibrateOptions): Promise<Calibration | undefined> {
  const app = await run(null, { ...options, exitScreen: undefined });
  const { panel, rotation } = app.display.screen;
  const { words } = resolveLocale(options.locale);
  const procedure = new CalibrationProcedure(panel, rotation);
  let finish = (): void => {};
  const finished = new Promise<void>((resolve) => {
    finish = resolve;
  });
  const take = (event: DeviceInput): void => {
    procedure.take(app.healthy ? event : { type: 'lost' }, app.display.clock.now());
    if (procedure.result || (event.type === 'key' && event.key === 'Escape')) finish();
    else if (app.healthy) app.render(<CalibrationScreen {...procedure.screen(words)} />);
  };
  let open = true;
  void app.closed.then(() => {
    open = false;
    finish();
  });
  let outcome = words.notCalibrated;
  try {
    const devices = await openInput({ ...input, calibration: undefined, panel, raw: true }, take);
    app.render(<CalibrationScreen {...procedure.screen(words)} />);
    await finished;
    devices.close();
    if (procedure.result) {
      await save?.(procedure.result);
      outcome = save ? words.calibrationSaved : words.calibrated;
    }
    return procedure.result;
  } finally {
    if (open) app.render(<CalibrationScreen title={outcome} />);
    await app.settle();
    await app.close();
  }
}

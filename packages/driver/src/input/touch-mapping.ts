import { BlitkitError, clamp, isRotation, type Point, rotateSize, type Size, uprightToPanel } from '@blitkit/core';
import { applyCalibration, type Calibration } from './calibration.ts';

/** Makes the function that takes a touch from the device's units to a pixel of the panel. */
export function touchMapping(
  panel: Size,
  calibration: Calibration | undefined,
  rotation: unknown,
  warn: (warning: string) => void,
): (touched: Point) => Point {
  if (!isRotation(rotation)) throw new BlitkitError(`touchRotation must be 0, 90, 180 or 270, not ${rotation}`);
  const touchSize = rotateSize(panel, rotation);
  return (touched) => {
    const { x, y } = calibration
      ? applyCalibration(calibration, touched)
      : uprightToPanel(touched, touchSize, rotation);
    if (!calibration && (touched.x > touchSize.width || touched.y > touchSize.height))
      warn('the touch screen does not report panel pixels; run blitkit calibrate');
    return { x: clamp(Math.round(x), 0, panel.width - 1), y: clamp(Math.round(y), 0, panel.height - 1) };
  };
}

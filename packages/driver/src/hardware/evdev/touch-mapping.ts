import { BlitkitError, isRotation, type Point, rotateSize, type Size, uprightToPanel } from '@blitkit/core';
import { applyCalibration, type Calibration } from './calibration.ts';

const clamp = (value: number, size: number): number => Math.min(size - 1, Math.max(0, Math.round(value)));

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
    return { x: clamp(x, panel.width), y: clamp(y, panel.height) };
  };
}

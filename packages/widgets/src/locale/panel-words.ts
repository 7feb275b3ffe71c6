/** The words of the screens that blitkit shows in an app's place. */
export interface PanelWords {
  /** Left on the panel when an app has ended. */
  outOfService?: string;
  outOfServiceDetail?: string;
  panelFault?: string;
  /** Calibration. */
  touchCross?: string;
  /** With `{step}` and `{steps}`. */
  stepOfSteps?: string;
  /** With `{count}`, which is `stepOfSteps`. */
  crossMissed?: string;
  calibrated?: string;
  calibrationSaved?: string;
  notCalibrated?: string;
}

export const ENGLISH_PANEL_WORDS: Readonly<Required<PanelWords>> = {
  outOfService: 'Out of service',
  outOfServiceDetail: 'This panel shows no live values.',
  panelFault: 'Panel fault',
  touchCross: 'Touch the middle of the cross',
  stepOfSteps: '{step} of {steps}',
  crossMissed: 'One was missed. Once more: {count}',
  calibrated: 'Calibrated',
  calibrationSaved: 'Calibration saved',
  notCalibrated: 'Not calibrated',
};

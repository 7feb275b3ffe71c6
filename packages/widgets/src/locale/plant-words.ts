/** The words of tags, alarms, journals and roles. */
export interface PlantWords {
  /** An input whose tag is stale or bad. */
  notCurrent?: string;
  readOnly?: string;
  /** With `{role}`. */
  needsRole?: string;
  /** Why a write failed. */
  notSent?: string;
  writeRefused?: string;
  writeUnconfirmed?: string;
  writeDiffers?: string;
  outOfRange?: string;
  notSaved?: string;
  /** Several writes, of which one failed. With `{name}` and `{reason}`. */
  stoppedAt?: string;
  /** What can be done to alarms. */
  acknowledge?: string;
  acknowledgeAll?: string;
  shelve?: string;
  unshelve?: string;
  resetAlarm?: string;
  silence?: string;
  noAlarms?: string;
  /** An alarm's states. */
  alarmNew?: string;
  alarmActive?: string;
  alarmReturned?: string;
  alarmLatched?: string;
  alarmShelved?: string;
  /** With `{time}`. */
  shelvedUntil?: string;
  /** In the alarms' journal. */
  alarmRaised?: string;
  alarmAcknowledged?: string;
  alarmUnshelved?: string;
  alarmWasReset?: string;
  /** The panel's own alarms. */
  storageFailed?: string;
  storageDamaged?: string;
  initialPins?: string;
  clockNotSet?: string;
  logIn?: string;
  logOut?: string;
  /** With `{role}`. */
  enterPin?: string;
  wrongPin?: string;
  /** With `{seconds}`. */
  waitToRetry?: string;
  changePin?: string;
  /** With `{role}`. */
  newPin?: string;
  repeatPin?: string;
  pinsDiffer?: string;
  /** With `{min}`. */
  pinTooShort?: string;
  /** In the journal of changes. */
  loggedIn?: string;
  loggedOut?: string;
  pinChanged?: string;
  panelStarted?: string;
  /** With `{from}` and `{to}`. */
  changedFromTo?: string;
}

export const ENGLISH_PLANT_WORDS: Readonly<Required<PlantWords>> = {
  notCurrent: 'No current value',
  readOnly: 'Read only',
  needsRole: 'Needs {role}',
  notSent: 'Not sent: no link',
  writeRefused: 'Refused by the controller',
  writeUnconfirmed: 'No answer: outcome unknown',
  writeDiffers: 'The controller kept another value',
  outOfRange: 'Out of range',
  notSaved: 'Not saved',
  stoppedAt: 'Stopped at {name}: {reason}',
  acknowledge: 'Acknowledge',
  acknowledgeAll: 'Acknowledge all',
  shelve: 'Shelve',
  unshelve: 'Unshelve',
  resetAlarm: 'Reset',
  silence: 'Silence',
  noAlarms: 'No alarms',
  alarmNew: 'New',
  alarmActive: 'Active',
  alarmReturned: 'Returned',
  alarmLatched: 'Latched',
  alarmShelved: 'Shelved',
  shelvedUntil: 'Shelved until {time}',
  alarmRaised: 'Raised',
  alarmAcknowledged: 'Acknowledged',
  alarmUnshelved: 'Unshelved',
  alarmWasReset: 'Reset',
  storageFailed: 'Data cannot be saved',
  storageDamaged: 'Stored data was damaged',
  initialPins: 'PINs were reset',
  clockNotSet: 'The clock is not set',
  logIn: 'Log in',
  logOut: 'Log out',
  enterPin: 'PIN for {role}',
  wrongPin: 'Wrong PIN',
  waitToRetry: 'Wait {seconds} s',
  changePin: 'Change PIN',
  newPin: 'New PIN for {role}',
  repeatPin: 'Repeat the new PIN',
  pinsDiffer: 'The PINs differ',
  pinTooShort: 'At least {min} digits',
  loggedIn: 'Logged in',
  loggedOut: 'Logged out',
  pinChanged: 'PIN changed',
  panelStarted: 'Panel started',
  changedFromTo: '{from} to {to}',
};

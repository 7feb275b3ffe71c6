import { HIGH_INFLOW, type Report } from '../plant/signals.ts';

export const SEVERITY = {
  highLevel: 'danger',
  pumpTripped: 'danger',
  linkLost: 'danger',
  highInflow: 'warning',
} as const;

export type AlarmKind = keyof typeof SEVERITY;

/** One occurrence. It wants attention until it is acknowledged, even if its cause has gone. */
export interface Alarm {
  readonly id: number;
  readonly kind: AlarmKind;
  /** The station's time of day, in milliseconds. */
  readonly time: number;
  readonly active: boolean;
  readonly acknowledged: boolean;
}

const MOST_ALARMS = 100;

/** Which causes are present. One that is active must fall back a little to clear, so that noise does not repeat it. */
export function causesIn(report: Report, linkLost: boolean, alarms: readonly Alarm[]): Record<AlarmKind, boolean> {
  const slack = (kind: AlarmKind, amount: number): number =>
    alarms.some((alarm) => alarm.active && alarm.kind === kind) ? amount : 0;
  return {
    highLevel: report.level >= report.settings.alarmLevel - slack('highLevel', 0.1),
    pumpTripped: report.pumps.some(({ mode }) => mode === 'tripped'),
    linkLost,
    highInflow: report.inflow >= HIGH_INFLOW - slack('highInflow', 10),
  };
}

/** Raises and clears alarms, newest first. Gives the same array if nothing has changed. */
export function reviewAlarms(
  alarms: readonly Alarm[],
  causes: Record<AlarmKind, boolean>,
  time: number,
): readonly Alarm[] {
  let next = alarms;
  for (const kind of Object.keys(causes) as AlarmKind[]) {
    const open = next.find((alarm) => alarm.active && alarm.kind === kind);
    if (open && !causes[kind]) next = next.map((alarm) => (alarm === open ? { ...alarm, active: false } : alarm));
    if (!open && causes[kind])
      next = [{ id: (next[0]?.id ?? 0) + 1, kind, time, active: true, acknowledged: false }, ...next];
  }
  return next === alarms ? alarms : next.filter((alarm, index) => index < MOST_ALARMS || alarm.active);
}

/** Those that want attention, the most urgent first. */
export function unacknowledged(alarms: readonly Alarm[]): Alarm[] {
  const rank = ({ kind }: Alarm): number => Number(SEVERITY[kind] === 'danger');
  return alarms.filter(({ acknowledged }) => !acknowledged).sort((a, b) => rank(b) - rank(a));
}

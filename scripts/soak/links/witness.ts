import { defineTags, type Tag, type WriteError } from 'blitkit/plant';

/** Milliseconds: the links' limit for a reply, and the age at which a tag must be stale. */
export const TIMEOUT = 150;
export const STALE_AFTER = 4 * TIMEOUT;
export const LINK_OPTIONS = { timeout: TIMEOUT, staleAfter: STALE_AFTER, reconnectAfter: 20, onStatus(): void {} };
export const READINGS = ['a', 'b', 'c', 'd'] as const;
export type Reading = (typeof READINGS)[number];

interface Command {
  /** `ok`, or the code of its failure. */
  outcome?: string;
  arrivals: number;
  readonly offline: boolean;
}

const NOT_ACTED: readonly unknown[] = ['notSent', 'notCurrent', 'writeRefused'];

/** Knows what one device has said and been told, and holds the panel's tags to that. No value or command is used twice. */
export class Witness {
  readonly tags = defineTags({ a: {}, b: {}, c: {}, d: {}, command: { writable: true } });
  readonly problems: string[] = [];
  readonly counts = { values: 0, confirmed: 0, unknown: 0, unsent: 0 };
  /** The values that may be shown as good, and whose they are. */
  readonly #owners = new Map<number, Reading>();
  readonly #commands = new Map<number, Command>();
  #serial = 0;

  constructor() {
    for (const name of READINGS) this.#watch(name, this.tags[name]);
  }

  /** A new value. One that is not `current`, as in a late reply, must never be good. */
  measure(name: Reading, current = true): number {
    if (current) this.#owners.set(this.#serial + 1, name);
    return ++this.#serial;
  }

  /** The device has acted on a command. */
  arrived(value: number): void {
    const command = this.#commands.get(value);
    if (!command) this.problems.push(`the command ${value} arrived, and was never given`);
    else if (++command.arrivals > 1) this.problems.push(`the command ${value} arrived twice`);
    else if (command.offline) this.problems.push(`the command ${value} was given offline, and arrived`);
  }

  /** Gives a new command, whatever the state of the link. */
  async write(): Promise<void> {
    const value = ++this.#serial;
    const command: Command = { arrivals: 0, offline: this.tags.command.quality !== 'good' };
    this.#commands.set(value, command);
    command.outcome = await this.tags.command.write(value).then(
      () => 'ok',
      ({ code }: WriteError) => code,
    );
    if (command.outcome === 'ok' && command.arrivals === 0)
      this.problems.push(`the command ${value} was confirmed, and had not arrived`);
    this.counts[command.outcome === 'ok' ? 'confirmed' : NOT_ACTED.includes(command.outcome) ? 'unsent' : 'unknown']++;
  }

  /** At the end, since a command might arrive at any time. */
  checkCommands(): void {
    for (const [value, { outcome, arrivals }] of this.#commands)
      if (arrivals > 0 && NOT_ACTED.includes(outcome))
        this.problems.push(`the command ${value} failed as ${outcome}, and the device acted on it`);
  }

  #watch(name: Reading, tag: Tag<number>): void {
    let newest = 0;
    let aging: NodeJS.Timeout | undefined;
    tag.subscribe(() => {
      clearTimeout(aging);
      if (tag.quality !== 'good') return;
      const value = tag.value as number;
      const owner = this.#owners.get(value);
      this.counts.values++;
      if (owner !== name)
        this.problems.push(`${name} was good with ${value}, which is ${owner ? `${owner}'s` : 'late or garbled'}`);
      else if (value <= newest) this.problems.push(`${name} was good with ${value}, after ${newest}`);
      newest = value;
      // Timers fire in order however busy the host is, so the tag's own comes first.
      aging = setTimeout(() => this.problems.push(`${name} stayed good without a report`), STALE_AFTER + TIMEOUT);
    });
  }
}

import type { Buffer } from 'node:buffer';
import { EventEmitter, messageOf, systemClock } from '@blitkit/core';
import type { MqttClient } from 'mqtt';
import type { LinkConnection, LinkFeed } from '../links/link-driver.ts';
import type { WriteKind } from '../tags/source.ts';
import type { Tag, TagValue } from '../tags/tag.ts';
import { WriteError } from '../tags/write-error.ts';
import { within } from '../timing.ts';
import { type Binding, readPayload, writePayload } from './topics.ts';

const LONGEST_PAYLOAD = 2 ** 20;
/** Nobody has subscribed to it, so leaving it only fetches an answer. */
const UNUSED_TOPIC = 'blitkit/unused';
const UTF8 = new TextDecoder('utf-8', { fatal: true });

/** A device that keeps 32-bit floats reports 0.1 as 0.10000000149. */
const same = (sent: TagValue, reported: unknown): boolean =>
  sent === reported ||
  (typeof sent === 'number' && !Number.isInteger(sent) && Math.fround(sent) === Math.fround(Number(reported)));

function refusal(error: Error & { code?: unknown }): never {
  throw typeof error.code === 'number' ? new WriteError('writeRefused', error.message) : error;
}

/** One session with a broker. Its client is never reconnected, since it would then send what was published meanwhile. */
export class MqttConnection implements LinkConnection {
  readonly #client: MqttClient;
  readonly #feed: LinkFeed;
  readonly #timeout: number;
  readonly #drop: () => void;
  readonly #byTag = new Map<Tag, Binding>();
  readonly #byTopic = new Map<string, Binding[]>();
  readonly #events = new EventEmitter<{ report: { tag: Tag; value: unknown }; close: undefined }>();

  constructor(client: MqttClient, bindings: readonly Binding[], feed: LinkFeed, timeout: number, drop: () => void) {
    this.#client = client;
    this.#feed = feed;
    this.#timeout = timeout;
    this.#drop = drop;
    for (const binding of bindings) {
      this.#byTag.set(binding.tag, binding);
      this.#byTopic.set(binding.topic, [...(this.#byTopic.get(binding.topic) ?? []), binding]);
    }
    client.on('error', feed.lost).on('close', () => feed.lost('the broker closed the connection'));
    client.on('message', (topic, payload, { retain }) => feed.together(() => this.#receive(topic, payload, retain)));
    client.on('connect', () => {
      for (const [topic, bound] of this.#byTopic)
        client.subscribe(topic, (error) => {
          if (error) for (const { tag } of bound) feed.setBad(tag, `${topic}: ${error.message}`);
        });
    });
  }

  async write(tag: Tag, value: TagValue, kind: WriteKind): Promise<void> {
    const binding = this.#byTag.get(tag) as Binding;
    if (!this.#client.connected) throw new WriteError('notSent', 'the broker is not connected');
    if (binding.confirm === 'broker' || kind === 'hold') return this.#publish(binding, value);
    const stops: (() => void)[] = [];
    const reported = new Promise<void>((resolve, reject) => {
      let failure = new WriteError('writeUnconfirmed', `the device did not report it within ${this.#timeout} ms`);
      stops.push(
        this.#events.on('report', (report) => {
          if (report.tag !== tag) return;
          if (same(value, report.value)) resolve();
          // The report may be older than the command, so this is still an unknown outcome.
          else failure = new WriteError('writeUnconfirmed', `the device still reports ${report.value}`);
        }),
        this.#events.on('close', () => reject(new Error('the connection was lost'))),
        systemClock.after(this.#timeout, () => reject(failure)),
      );
    });
    await Promise.all([reported, this.#publish(binding, value)]).finally(() => {
      for (const stop of stops) stop();
    });
  }

  close(): void {
    this.#drop();
    this.#client.end(true);
    this.#events.emit('close', undefined);
  }

  /** Resolves when the broker has the command. At QoS 0 a broker neither keeps it for an absent device nor repeats it. */
  async #publish(binding: Binding, value: TagValue): Promise<void> {
    const [client, timeout] = [this.#client, this.#timeout];
    const [topic, payload] = [binding.writeTopic as string, writePayload(binding, value)];
    // A broker refuses aloud only above QoS 0. At 2 it delivers once, and under MQTT 5 it keeps the command for a second.
    const options = { qos: 2, properties: { messageExpiryInterval: 1 } } as const;
    const answered: Promise<unknown> =
      binding.confirm === 'broker'
        ? client.publishAsync(topic, payload, options).catch(refusal)
        : Promise.all([client.publishAsync(topic, payload), client.unsubscribeAsync(UNUSED_TOPIC)]);
    await within(systemClock, timeout, answered, () => {
      // A connection that is kept might still deliver it, long after the operator was told of a failure.
      const silence = new Error(`the broker did not answer within ${timeout} ms`);
      this.#feed.lost(silence);
      return silence;
    });
  }

  #receive(topic: string, payload: Buffer, retained: boolean): void {
    let text: string | undefined;
    let document: unknown;
    for (const binding of this.#byTopic.get(topic) ?? []) {
      const { tag } = binding;
      try {
        if (payload.length > LONGEST_PAYLOAD) throw new Error('the payload is larger than 1 MB');
        text ??= UTF8.decode(payload);
        const value = readPayload(binding, text, () => (document ??= JSON.parse(text as string)));
        if (retained) this.#feed.setStale(tag, `${topic}: the value was retained, and may be old`, value);
        else {
          this.#feed.set(tag, value);
          this.#events.emit('report', { tag, value });
        }
      } catch (error) {
        this.#feed.setBad(tag, `${topic}: ${messageOf(error)}`);
      }
    }
  }
}

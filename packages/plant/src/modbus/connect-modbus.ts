import { BOOLEAN, COUNT, describeValue, oneOf, POSITIVE, type ValueRule, wholeBetween } from '@blitkit/core';
import { openSerialPort } from '@blitkit/core/node';
import { checkOptions, configError } from '../check-options.ts';
import { COMMON_LINK_RULES, type CommonLinkOptions, connectLink, type Link } from '../links/link.ts';
import type { LinkFeed } from '../links/link-driver.ts';
import { openSocket, parseAddress, resetSocket } from '../links/socket.ts';
import type { Tags } from '../tags/tag.ts';
import { MOST_REGISTERS, planBlocks } from './blocks.ts';
import type { Channel } from './channel.ts';
import { Poller } from './poller.ts';
import { pointsOf, type Registers, UNIT_ID } from './registers.ts';
import { type Line, rtuChannel } from './rtu-channel.ts';
import { tcpChannel } from './tcp-channel.ts';

/** The options of `connectModbus`. Times are milliseconds. */
export interface ModbusOptions extends CommonLinkOptions {
  /** Default 1. */
  readonly unitId?: number;
  /** Between reads of a tag. Default 250. */
  readonly interval?: number;
  /** For each reply. Default 1,000. */
  readonly timeout?: number;
  /** How many registers that no tag uses may be read to join two reads. Default 0. */
  readonly maxGap?: number;
  /** The most registers in one read. Default 125. */
  readonly maxRead?: number;
  /** Write even one value with function 15 or 16, for a device that lacks 5 and 6. */
  readonly writeMultiple?: boolean;
  /** For a serial port. Default 19,200. */
  readonly baudRate?: number;
  /** Default `even`. */
  readonly parity?: 'none' | 'even' | 'odd';
  /** Default 1. */
  readonly stopBits?: 1 | 2;
  /** For RTU: false if a device does not answer function 8 at all. It weakens the guard against late replies. */
  readonly echo?: boolean;
}

const RULES: Readonly<Record<keyof ModbusOptions, ValueRule>> = {
  ...COMMON_LINK_RULES,
  unitId: UNIT_ID,
  interval: POSITIVE,
  timeout: POSITIVE,
  maxGap: wholeBetween(0, MOST_REGISTERS),
  maxRead: wholeBetween(1, MOST_REGISTERS),
  writeMultiple: BOOLEAN,
  baudRate: COUNT,
  parity: oneOf(['none', 'even', 'odd']),
  stopBits: oneOf([1, 2]),
  echo: BOOLEAN,
};
const SERIAL = /^rtu:(?:\/\/)?(.+)$/;

type Lost = LinkFeed['lost'];

async function serialLine(path: string, options: ModbusOptions, lost: Lost): Promise<Line> {
  const { baudRate = 19_200, parity = 'even', stopBits = 1 } = options;
  const stream = await openSerialPort(path, { baudRate, parity, stopBits });
  stream.on('error', lost).on('close', () => lost('the port was closed'));
  const close = (): Promise<void> => new Promise((closed) => stream.flush(() => stream.close(() => closed())));
  // Three and a half characters of 11 bits.
  return { stream, pause: Math.max(1.75, 38_500 / baudRate), close };
}

function channelOpener(url: string, options: ModbusOptions, timeout: number): (lost: Lost) => Promise<Channel> {
  const { echo = true } = options;
  const [, path] = SERIAL.exec(url) ?? [];
  if (path) return (lost) => rtuChannel(() => serialLine(path, options, lost), timeout, echo);
  const address = parseAddress(url, { tcp: 502, 'rtu+tcp': 502 });
  if (!address)
    throw configError(
      'connectModbus',
      `the address cannot be ${describeValue(url)}; use tcp://host:502, rtu:///dev/ttyUSB0 or rtu+tcp://host:port`,
    );
  if (address.scheme === 'tcp') return (lost) => tcpChannel(() => openSocket(address, 2 * timeout, lost), lost);
  const socketLine = async (lost: Lost): Promise<Line> => {
    const stream = await openSocket(address, 2 * timeout, lost);
    return { stream, pause: 0, close: () => resetSocket(stream) };
  };
  return (lost) => rtuChannel(() => socketLine(lost), timeout, echo);
}

/**
 * Feeds the tags of a register list from `tcp://host:502`, `rtu:///dev/ttyUSB0` or `rtu+tcp://host:port`. It returns at
 * once, and connects in the background.
 */
export function connectModbus<Group extends Tags>(
  url: string,
  tags: Group,
  registers: Registers<NoInfer<Group>>,
  options: ModbusOptions = {},
): Link {
  checkOptions('connectModbus', options, RULES);
  const { unitId = 1, interval = 250, timeout = 1000, reconnectAfter = 1000, writeMultiple = false } = options;
  const { maxGap = 0, maxRead = MOST_REGISTERS, onStatus } = options;
  const open = channelOpener(url, options, timeout);
  const points = pointsOf(url, tags, registers, unitId);
  const plan = planBlocks(points, interval, { maxGap, maxRead });
  const { staleAfter = 2 * Math.max(0, ...plan.map((block) => block.interval)) + 3 * timeout } = options;
  for (const { tag, count, unitId: unit, interval: every = interval } of points) {
    if (count > maxRead) throw configError(tag.subject, `it has ${count} registers, and maxRead is ${maxRead}`);
    if (unit === 0 && url.startsWith('rtu'))
      throw configError(tag.subject, 'unitId 0 is a broadcast, which none answers');
    if ((tag.staleAfter ?? staleAfter) <= every)
      throw configError(tag.subject, `it is read every ${every} ms, so staleAfter must be longer than that`);
  }
  const connect = async (feed: LinkFeed): Promise<Poller> =>
    new Poller(await open(feed.lost), plan, feed, { timeout, reconnectAfter, writeMultiple });
  // The poller's own limits come first: two time-outs for a write's turn, one for its reply, and one to read it back.
  const limits = { timeout: Math.max(5000, 5 * timeout), reconnectAfter, staleAfter, onStatus };
  const fed = points.map(({ tag }) => tag);
  return connectLink(fed, { name: url, connect }, limits);
}

import { randomBytes } from 'node:crypto';
import { isIP } from 'node:net';
import { connect as connectTls, createSecureContext, type SecureContext } from 'node:tls';
import { messageOf, oneOf, POSITIVE, TEXT, type ValueRule } from '@blitkit/core';
import { checkOptions, configError, NAME } from '../check-options.ts';
import { COMMON_LINK_RULES, type CommonLinkOptions, connectLink, type Link } from '../links/link.ts';
import type { LinkFeed } from '../links/link-driver.ts';
import { openSocket, parseAddress, resetSocket } from '../links/socket.ts';
import type { Tags } from '../tags/tag.ts';
import { SECOND } from '../timing.ts';
import { MqttConnection } from './mqtt-connection.ts';
import { bindingsOf, type Topics } from './topics.ts';

/** The options of `connectMqtt`. Times are milliseconds. `staleAfter` defaults to 10,000. */
export interface MqttOptions extends CommonLinkOptions {
  readonly username?: string;
  readonly password?: string;
  /** Default: a random one. */
  readonly clientId?: string;
  /** For `mqtts`, as PEM: the authority that signed the broker's certificate. Default: those that Node trusts. */
  readonly ca?: string | Uint8Array;
  /** The panel's own certificate and key, if the broker asks for them. */
  readonly cert?: string | Uint8Array;
  readonly key?: string | Uint8Array;
  /** Default 5. Use 4 for a broker that knows only MQTT 3.1.1. */
  readonly protocolVersion?: 4 | 5;
  /** For a write's confirmation, and between pings. Default 3,000. */
  readonly timeout?: number;
}

const SUBJECT = 'connectMqtt';
const PEM: ValueRule = {
  expected: 'the contents of a PEM file',
  accepts: (pem) => (pem instanceof Uint8Array ? new TextDecoder().decode(pem) : String(pem)).includes('-----BEGIN'),
};
const RULES: Readonly<Record<keyof MqttOptions, ValueRule>> = {
  ...COMMON_LINK_RULES,
  username: NAME,
  password: TEXT,
  clientId: NAME,
  ca: PEM,
  cert: PEM,
  key: PEM,
  protocolVersion: oneOf([4, 5]),
  timeout: POSITIVE,
};

function secureContextOf(url: string, secure: boolean, options: MqttOptions): SecureContext | undefined {
  const [ca, cert, key] = [options.ca, options.cert, options.key].map((pem) =>
    pem instanceof Uint8Array ? new TextDecoder().decode(pem) : pem,
  );
  if (!secure && (ca ?? cert ?? key)) throw configError(url, 'ca, cert and key are for TLS; use mqtts://');
  try {
    return secure ? createSecureContext({ ca, cert, key }) : undefined;
  } catch (error) {
    throw configError(url, `its ca, cert or key is refused: ${messageOf(error)}`);
  }
}

/** Feeds tags from `mqtt://host:1883` or `mqtts://host:8883`. It returns at once, and connects in the background. */
export function connectMqtt<Group extends Tags>(
  url: string,
  tags: Group,
  topics: Topics<NoInfer<Group>>,
  options: MqttOptions = {},
): Link {
  checkOptions(SUBJECT, options, RULES);
  const address = parseAddress(url, { mqtt: 1883, mqtts: 8883 });
  // The address is not repeated, since it may hold a password.
  if (!address)
    throw configError(SUBJECT, 'use mqtt://host:1883 or mqtts://host:8883, and give credentials as options');
  const { username, password, protocolVersion = 5, timeout = 3 * SECOND, staleAfter = 10 * SECOND } = options;
  const { clientId = `blitkit${randomBytes(8).toString('hex')}`, reconnectAfter, onStatus } = options;
  const secureContext = secureContextOf(url, address.scheme === 'mqtts', options);
  const bindings = bindingsOf(url, tags, topics);
  const connect = async (feed: LinkFeed): Promise<MqttConnection> => {
    const { MqttClient } = (await import('mqtt')).default;
    const { host } = address;
    const socket = await openSocket(address, timeout, feed.lost);
    const stream = secureContext
      ? connectTls({ socket, host, secureContext, servername: isIP(host) ? undefined : host }).on('error', feed.lost)
      : socket;
    const client = new MqttClient(() => stream, {
      clientId,
      username,
      password,
      protocolVersion,
      clean: true,
      reconnectPeriod: 0,
      queueQoSZero: false,
      connectTimeout: timeout,
      keepalive: Math.ceil(timeout / SECOND),
      // Otherwise the pings wait while anything is sent, and a dead link is noticed later.
      reschedulePings: false,
    });
    return new MqttConnection(client, bindings, feed, timeout, () => resetSocket(socket));
  };
  const limits = { timeout: Math.max(5 * SECOND, 2 * timeout), staleAfter, reconnectAfter, onStatus };
  const fed = bindings.map(({ tag }) => tag);
  return connectLink(fed, { name: url, connect }, limits);
}

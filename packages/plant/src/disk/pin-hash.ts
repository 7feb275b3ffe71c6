import { Buffer } from 'node:buffer';
import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';
import type { PinHasher } from '../access/access.ts';

/** 32 MB of memory. It is stored with each hash, so that it can be raised. */
const COST = 2 ** 15;

function derive(pin: string, salt: string, cost: number): Promise<Buffer> {
  return new Promise((resolve, reject) =>
    scrypt(pin, salt, 32, { cost, maxmem: 2048 * cost }, (error, key) => (error ? reject(error) : resolve(key))),
  );
}

export const SCRYPT: PinHasher = {
  async hash(pin: string): Promise<string> {
    const salt = randomBytes(16).toString('hex');
    return ['scrypt', COST, salt, (await derive(pin, salt, COST)).toString('hex')].join('$');
  },
  async verify(pin: string, hash: string): Promise<boolean> {
    const [, cost, salt, key] = hash.split('$');
    return timingSafeEqual(await derive(pin, salt, Number(cost)), Buffer.from(key, 'hex'));
  },
};

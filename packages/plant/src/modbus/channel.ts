import type { Client } from './requests.ts';

/** A connection on which one request is under way at a time. */
export interface Channel {
  readonly client: Client;
  /**
   * For a line whose replies carry no request's number: makes sure that a unit owes none. Resolves to the milliseconds
   * for which it must still be left alone.
   */
  synchronize?(unitId: number): Promise<number>;
  /** For a TCP connection on which a read has failed: replaces it, so that the reply cannot come late. */
  renew?(): Promise<void>;
  /** Drops whatever has not been sent. */
  close(): unknown;
}

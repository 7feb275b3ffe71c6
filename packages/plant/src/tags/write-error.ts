import { BlitkitError } from '@blitkit/core';

/**
 * Why a change failed. After `writeUnconfirmed` nobody knows whether the controller has acted. `writeDiffers`: it
 * answered, but holds another value. `notSaved`: the change is in force but not on disk. After the others, nothing has changed.
 */
export type WriteErrorCode =
  | 'readOnly'
  | 'needsRole'
  | 'notCurrent'
  | 'outOfRange'
  | 'notSent'
  | 'writeRefused'
  | 'writeUnconfirmed'
  | 'writeDiffers'
  | 'notSaved';

/** What else a `WriteError` knows. */
export interface WriteErrorDetails {
  /** With `needsRole`: the role's label. */
  readonly role?: string;
  /** From `writeAll`: the label of the tag at which it stopped. */
  readonly stoppedAt?: string;
  /** From `writeAll`: the names of the tags that were written before. */
  readonly written?: readonly string[];
}

/** A write or another change that was refused or failed. Components show it in the operator's language. */
export class WriteError extends BlitkitError {
  override name = 'WriteError';
  readonly code: WriteErrorCode;
  readonly details: WriteErrorDetails;

  constructor(code: WriteErrorCode, message: string, details: WriteErrorDetails = {}) {
    super(message);
    this.code = code;
    this.details = details;
  }
}

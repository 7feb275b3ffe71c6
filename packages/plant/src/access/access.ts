import type { Observable } from '../storage/observable.ts';
import type { WriteError } from '../tags/write-error.ts';

/** One role's declaration. */
export interface RoleOptions {
  /** Default: its name. */
  readonly label?: string;
  /** In force until the PIN is changed on the panel. Without it, a higher role must set one first. */
  readonly initialPin?: string;
}

/** A role, as a screen shows it. */
export interface Role {
  readonly name: string;
  readonly label: string;
}

/** Who is logged in, and what they may do. */
export interface Access extends Observable {
  /** From the lowest to the highest. Each may do all that those before it may. */
  readonly roles: readonly Role[];
  /** The role that is logged in. */
  readonly role: Role | undefined;
  /** The milliseconds without input after which `PlantProvider` logs out. */
  readonly logOutAfter: number;
  /** How many digits a PIN has at the least. */
  readonly shortestPin: number;
  /** Whether this role or a higher one is logged in. Anybody may do what requires none. */
  can(requires: string | undefined): boolean;
  /** The same, as the error to show if not. */
  refusal(requires: string | undefined): WriteError | undefined;
  /** How many milliseconds must pass before this role's PIN may be tried. */
  waitFor(role: string): number;
  /** With `wait`, the PIN was not tried. */
  logIn(role: string, pin: string): Promise<'ok' | 'wrong' | 'wait'>;
  logOut(): void;
  /** Needs that role or a higher one. Resolves when it is saved; if it cannot be, the old PIN stays. */
  changePin(role: string, pin: string): Promise<void>;
}

/** Turns PINs into what is stored. */
export interface PinHasher {
  hash(pin: string): Promise<string>;
  verify(pin: string, hash: string): Promise<boolean>;
}

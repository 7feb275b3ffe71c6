import type { App } from './app.ts';
import type { CleanUp } from './shutdown.ts';

interface FlagValueTypes {
  string: string;
  number: number;
  boolean: boolean;
}

/** One command-line flag of an app. */
export type AppFlag = {
  [Type in keyof FlagValueTypes]: {
    readonly type: Type;
    readonly default?: FlagValueTypes[Type];
    /** Shown by `--help`. */
    readonly description?: string;
  };
}[keyof FlagValueTypes];

/** What an app file may export as `flags`. The name `plcHost` is typed as `--plc-host`. */
export type AppFlags = Readonly<Record<string, AppFlag>>;

/** The second argument of an app file's `start`. Write `StartContext<typeof flags>`. */
export interface StartContext<Flags extends AppFlags = Record<never, AppFlag>> {
  /** The value of each of the app's own flags. */
  readonly flags: {
    readonly [Name in keyof Flags]:
      | FlagValueTypes[Flags[Name]['type']]
      | (Flags[Name] extends { readonly default: unknown } ? never : undefined);
  };
  /** Whatever follows `--` on the command line. */
  readonly args: readonly string[];
}

/** What `start` may return: a clean-up, or something to close, such as a link. */
export type StartResult = CleanUp | { close(): unknown } | undefined;

/**
 * What an app file may export as `start`. `blitkit run` and a built app call it after the first frame, and nothing else
 * does, so it is the place to connect to the machine.
 */
export type Start<Flags extends AppFlags = Record<never, AppFlag>> = (
  app: App,
  context: StartContext<Flags>,
) => StartResult | Promise<StartResult> | void | Promise<void>;

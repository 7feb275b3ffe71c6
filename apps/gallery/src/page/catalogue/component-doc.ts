/** One prop, as its type declares it. */
export interface PropDoc {
  readonly name: string;
  readonly type: string;
  readonly required: boolean;
  /** Its doc comment. */
  readonly description: string;
  /** The interface or alias that declares it, if that has a name. */
  readonly from: string;
}

/** What the server reads from a component's source. */
export interface ComponentDoc {
  readonly name: string;
  readonly description: string;
  readonly props: readonly PropDoc[];
}

/** The gate request is invalid, regardless of the results. The message says how to fix it. */
export class GateError extends Error {
  override readonly name = 'GateError';
  /** The matching results, if a metric in the spec is ambiguous. */
  readonly matches: string[] | undefined;

  constructor(message: string, matches?: string[]) {
    super(message);
    this.matches = matches;
  }
}

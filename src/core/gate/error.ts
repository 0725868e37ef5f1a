/** A gate was asked a question that has no answer, whatever the evidence. The message says what to change. */
export class GateError extends Error {
  override readonly name = 'GateError';
  /** The results that a metric of the spec fits, where it fits several. */
  readonly matches: string[] | undefined;

  constructor(message: string, matches?: string[]) {
    super(message);
    this.matches = matches;
  }
}

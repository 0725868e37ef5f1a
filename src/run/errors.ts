/** The run cannot start or continue until the user changes something, such as a wrong key or a full disk. */
export class RunSetupError extends Error {
  override readonly name = 'RunSetupError';
}

/** One call gave no usable reply. Its example is ungraded, and the run continues. */
export class CallError extends Error {
  override readonly name = 'CallError';
  readonly kind: 'call' | 'cut_off' | 'too_long' | 'no_verdict';

  constructor(message: string, kind: CallError['kind'] = 'call') {
    super(message);
    this.kind = kind;
  }
}

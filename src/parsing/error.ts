/** A 1-based line and column. */
export interface FilePosition {
  line: number;
  column: number;
}

/** Thrown when a file cannot be read. The message gives the file, the position and how to fix the problem. */
export class FormatError extends Error {
  override readonly name = 'FormatError';
  /** The message without the file name and position. */
  readonly reason: string;
  readonly file: string | undefined;
  readonly place: FilePosition | undefined;
  /** True for a valid file that is not a result, such as a config. False if it may be a corrupt result. */
  readonly isOtherKind: boolean;

  constructor(
    reason: string,
    { file, place, isOtherKind = false }: { file?: string; place?: FilePosition; isOtherKind?: boolean } = {},
  ) {
    const where = [file, place?.line, place?.column].filter((part) => part !== undefined).join(':');
    super(where ? `${where}: ${reason}` : reason);
    this.reason = reason;
    this.file = file;
    this.place = place;
    this.isOtherKind = isOtherKind;
  }
}

export const otherKindError = (reason: string) => new FormatError(reason, { isOtherKind: true });

/** Converts an offset in `text` to a line and column. */
export function positionAt(text: string, offset: number): FilePosition {
  let line = 1;
  let start = 0;
  for (let end = text.indexOf('\n'); end !== -1 && end < offset; end = text.indexOf('\n', start)) {
    line += 1;
    start = end + 1;
  }
  return { line, column: offset - start + 1 };
}

/** Runs `read`, and adds the file name to any `FormatError` that it throws. */
export function withFileName<T>(file: string | undefined, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof FormatError) || error.file) throw error;
    throw new FormatError(error.reason, { file, place: error.place, isOtherKind: error.isOtherKind });
  }
}

/** A line and a column, both from 1. */
export interface FilePosition {
  line: number;
  column: number;
}

/** A file cannot be read. The message names the file, the place and the cure. */
export class FormatError extends Error {
  override readonly name = 'FormatError';
  /** The message without the file and the place. */
  readonly reason: string;
  readonly file: string | undefined;
  readonly place: FilePosition | undefined;
  /** True for a sound file of another kind, such as a config; false for what may be a damaged result. */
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

export const otherKind = (reason: string) => new FormatError(reason, { isOtherKind: true });

export function placeAt(text: string, offset: number): FilePosition {
  let line = 1;
  let start = 0;
  for (let end = text.indexOf('\n'); end !== -1 && end < offset; end = text.indexOf('\n', start)) {
    line += 1;
    start = end + 1;
  }
  return { line, column: offset - start + 1 };
}

/** Runs `read`, and names the file in any `FormatError` that it throws. */
export function inFile<T>(file: string | undefined, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof FormatError) || error.file) throw error;
    throw new FormatError(error.reason, { file, place: error.place, isOtherKind: error.isOtherKind });
  }
}

// Report ids hash the warnings and skip reasons in this file, so do not reword them. See `Format.claim`.
import { decodeText } from '../../../parsing/decode';
import { FormatError } from '../../../parsing/error';
import { plural } from '../../../shared/text';
import type { LazyFile } from '../../format';

const MAX_LISTED = 10;

/** Combines several problems into one warning that lists the first few and counts the rest. */
export function combinedWarning(summary: string, problems: readonly string[]): string[] {
  const more = problems.length > MAX_LISTED ? ` And ${problems.length - MAX_LISTED} more.` : '';
  return problems.length ? [`${summary} ${problems.slice(0, MAX_LISTED).join(' ')}${more}`] : [];
}

/** Collects the errors from reading the parts of a run, so that one invalid trial does not fail the others. */
export class ReadErrors {
  readonly #messages: string[] = [];

  /** Returns `[read()]`, or records the error and returns `[]`. `name` must not depend on the run's location. */
  try<T>(name: string, read: () => T): T[] {
    try {
      return [read()];
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      const place = error.place ? `:${error.place.line}:${error.place.column}` : '';
      this.#messages.push(`${name}${place}: ${error.reason}`);
      return [];
    }
  }

  /** Like `try`, but returns the value itself, or undefined on error. */
  optional<T>(name: string, read: () => T): T | undefined {
    return this.try(name, read)[0];
  }

  get count(): number {
    return this.#messages.length;
  }

  warnings(noun = 'trial'): string[] {
    return combinedWarning(`${plural(this.count, noun)} could not be read.`, this.#messages);
  }

  /** Throws the collected errors if nothing was read successfully. */
  throwIfAllFailed(succeeded: readonly unknown[], noun?: string): void {
    if (this.count && !succeeded.length) throw new FormatError(this.warnings(noun).join(' '));
  }
}

/** Returns a file's text, to detect its format when its name is ambiguous. Returns '' if it is unreadable. */
export function peekText(file: LazyFile | undefined): string {
  return new ReadErrors().try('', () => (file ? decodeText(file.read()) : '')).join('');
}

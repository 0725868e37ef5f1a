import { decodeText } from '../../parsing/decode';
import { FormatError } from '../../parsing/error';
import { plural } from '../../shared/text';
import type { LazyFile } from '../format';

const MAX_NAMED = 10;

/** One warning for several faults, which counts them all and names the first. */
export function faultWarning(lead: string, faults: readonly string[]): string[] {
  const more = faults.length > MAX_NAMED ? ` And ${faults.length - MAX_NAMED} more.` : '';
  return faults.length ? [`${lead} ${faults.slice(0, MAX_NAMED).join(' ')}${more}`] : [];
}

/** The trials of a run that cannot be read, so that one bad trial stops no other. */
export class Unread {
  readonly #faults: string[] = [];

  /** What `read` gives, or nothing if it fails. `name` must not depend on where the run's folder lies. */
  try<T>(name: string, read: () => T): T[] {
    try {
      return [read()];
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      const place = error.place ? `:${error.place.line}:${error.place.column}` : '';
      this.#faults.push(`${name}${place}: ${error.reason}`);
      return [];
    }
  }

  /** As `try`, for a part that may be left out. */
  optional<T>(name: string, read: () => T): T | undefined {
    return this.try(name, read)[0];
  }

  get count(): number {
    return this.#faults.length;
  }

  warnings(noun = 'trial'): string[] {
    return faultWarning(`${plural(this.count, noun)} could not be read.`, this.#faults);
  }

  /** Refuses a run of which nothing is left. */
  refuseIfAll(read: readonly unknown[], noun?: string): void {
    if (this.count && !read.length) throw new FormatError(this.warnings(noun).join(' '));
  }
}

/** A file's text, for telling whose it is where its name does not. It is empty for a file that has none. */
export function peek(file: LazyFile | undefined): string {
  return new Unread().try('', () => (file ? decodeText(file.read()) : '')).join('');
}

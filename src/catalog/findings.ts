import type { Validator } from '../../api-models/typescript/validators/types';
import { foldEnumCase } from '../core/enum-case';
import { describeProblem, type Path, type Problem, schemaProblems } from '../core/problems';
import { decodeText } from '../formats/decode';
import { FormatError, type Place } from '../formats/error';
import { at } from '../formats/values';
import { parseYaml } from '../formats/yaml';
import { readBytes } from './files';
import type { CatalogProblem } from './problem';

/** A record from a catalog, which knows where each of its parts was written. */
export interface Entry<T> {
  record: T;
  file: string;
  locate(path: Path): Place & { file: string };
}

/** Collects the problems of a catalog, so that one run reports them all. */
export class Findings {
  readonly problems: CatalogProblem[] = [];
  /** The ids of records that break their schema. To name one is no second error. */
  readonly brokenIds = new Set<unknown>();

  error(file: string, message: string, place: Place = { line: 1, column: 1 }): void {
    this.problems.push({ severity: 'error', file, ...place, message });
  }

  add(entry: Entry<unknown>, problems: Problem[]): void {
    for (const problem of problems) {
      const { file, ...place } = entry.locate(problem.path);
      this.error(file, describeProblem(problem, 'The file'), place);
    }
  }

  /** What `read` makes of a file's bytes, or nothing where the file is unreadable. */
  attempt<T>(file: string, read: (content: Uint8Array) => T): T | undefined {
    try {
      return read(readBytes(file));
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      this.error(file, error.reason, error.place);
      return undefined;
    }
  }

  /** The record in a file, or nothing where it breaks its schema. */
  readEntry<T>(file: string, isValid: Validator<T>): Entry<T> | undefined {
    const parsed = this.attempt(file, (content) => parseYaml(decodeText(content)));
    if (!parsed) return undefined;
    const record = foldEnumCase(parsed.value, isValid);
    const locate = (path: Path) => ({ file, ...parsed.locate(path) });
    if (isValid(record)) return { record, file, locate };
    this.brokenIds.add(at(record, 'id'));
    this.add({ record, file, locate }, schemaProblems(isValid.errors));
    return undefined;
  }
}

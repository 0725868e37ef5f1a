import type { Validator } from '../../api-models/typescript/validators/types';
import { decodeText, withLineFeeds } from '../parsing/decode';
import { foldEnumCase } from '../parsing/enum-case';
import { type FilePosition, FormatError } from '../parsing/error';
import { parseYaml } from '../parsing/yaml';
import { type DocumentPath, type DocumentProblem, describeProblem, schemaProblems } from '../shared/problems';
import { compareText } from '../shared/text';
import { readBytes } from './files';
import type { CatalogProblem } from './problem';

/** What a catalog's file holds, which may break its schema. It knows where each of its parts was written. */
export interface Entry {
  /** Undefined where the file cannot be parsed. */
  record: unknown;
  file: string;
  locate(path: DocumentPath): FilePosition & { file: string };
}

const TOP: FilePosition = { line: 1, column: 1 };

/** In braces, `max: 0,5` is `max: 0` and a key `5`. A fault at such a key is told as what it is. */
function decimalComma(lines: string[], { line, column }: FilePosition): string | undefined {
  const text = lines[line - 1] ?? '';
  const whole = /:\s*(-?\d+),$/.exec(text.slice(Math.max(0, column - 40), column - 1))?.[1];
  const fraction = /^\d+/.exec(text.slice(column - 1, column + 40))?.[0];
  if (!whole || !fraction) return undefined;
  return `"${whole},${fraction}" is not a number. For a decimal comma write a point: ${whole}.${fraction}.`;
}

/** Collects the problems of a catalog, so that one run reports them all. */
export class Findings {
  private readonly found: CatalogProblem[] = [];
  /** Every file that was read. */
  readonly files = new Set<string>();

  /** In the order of their files and places. */
  get problems(): CatalogProblem[] {
    return this.found.toSorted(
      (a, b) => compareText(a.file, b.file) || a.line - b.line || a.column - b.column,
    );
  }

  error(file: string, message: string, place = TOP): void {
    this.found.push({ severity: 'error', file, ...place, message });
  }

  warn(file: string, message: string, place = TOP): void {
    this.found.push({ severity: 'warning', file, ...place, message });
  }

  add(entry: Entry, problems: DocumentProblem[], as: 'error' | 'warn' = 'error'): void {
    for (const problem of problems) {
      const { file, ...place } = entry.locate(problem.path);
      this[as](file, describeProblem(problem, 'The file'), place);
    }
  }

  /** Reads a file, and notes where it breaks its schema. */
  readEntry(file: string, isValid: Validator<unknown>): Entry {
    this.files.add(file);
    let text = '';
    let lines: string[] | undefined;
    const fault = (message: string, place = TOP) => {
      lines ??= text.split('\n');
      this.error(file, decimalComma(lines, place) ?? message, place);
    };
    try {
      text = withLineFeeds(decodeText(readBytes(file)));
      const { value, locate } = parseYaml(text);
      const record = foldEnumCase(value, isValid);
      for (const problem of isValid(record) ? [] : schemaProblems(isValid.errors))
        fault(describeProblem(problem, 'The file'), locate(problem.path));
      return { record, file, locate: (path) => ({ file, ...locate(path) }) };
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      fault(error.reason, error.place);
      return { record: undefined, file, locate: () => ({ file, ...TOP }) };
    }
  }
}

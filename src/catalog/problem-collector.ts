import type { Validator } from '../../api-models/typescript/validators/types';
import { decodeText, normaliseLineBreaks } from '../parsing/decode';
import { foldEnumCase } from '../parsing/enum-case';
import { type FilePosition, FormatError } from '../parsing/error';
import { parseYaml } from '../parsing/yaml';
import { type DocumentPath, type DocumentProblem, describeProblem, schemaProblems } from '../shared/problems';
import { compareText } from '../shared/text';
import { readFileBytes } from './files';
import type { CatalogProblem } from './problem';

/** The parsed content of a catalog file, which may be invalid, with the source position of each value. */
export interface CatalogEntry {
  /** Undefined if the file cannot be parsed. */
  record: unknown;
  file: string;
  locate(path: DocumentPath): FilePosition & { file: string };
}

const FILE_START: FilePosition = { line: 1, column: 1 };

/**
 * In a YAML flow mapping, `max: 0,5` parses as `max: 0` plus a key `5`. Returns a clearer message for that
 * error.
 */
function explainDecimalComma(lines: string[], { line, column }: FilePosition): string | undefined {
  const text = lines[line - 1] ?? '';
  const whole = /:\s*(-?\d+),$/.exec(text.slice(Math.max(0, column - 40), column - 1))?.[1];
  const fraction = /^\d+/.exec(text.slice(column - 1, column + 40))?.[0];
  if (!whole || !fraction) return undefined;
  return `"${whole},${fraction}" is not a number. Use a decimal point instead of a comma: ${whole}.${fraction}.`;
}

/** Collects the problems of a catalog, so that one run reports them all. */
export class ProblemCollector {
  private readonly collected: CatalogProblem[] = [];
  /** Every file that was read. */
  readonly files = new Set<string>();

  /** The problems, sorted by file and position. */
  get problems(): CatalogProblem[] {
    return this.collected.toSorted(
      (a, b) => compareText(a.file, b.file) || a.line - b.line || a.column - b.column,
    );
  }

  error(file: string, message: string, place = FILE_START): void {
    this.collected.push({ severity: 'error', file, ...place, message });
  }

  warn(file: string, message: string, place = FILE_START): void {
    this.collected.push({ severity: 'warning', file, ...place, message });
  }

  add(entry: CatalogEntry, problems: DocumentProblem[], level: 'error' | 'warn' = 'error'): void {
    for (const problem of problems) {
      const { file, ...place } = entry.locate(problem.path);
      this[level](file, describeProblem(problem, 'The file'), place);
    }
  }

  /** Reads a file and records any syntax or schema errors. */
  readEntry(file: string, isValid: Validator<unknown>): CatalogEntry {
    this.files.add(file);
    let text = '';
    let lines: string[] | undefined;
    const reportError = (message: string, place = FILE_START) => {
      lines ??= text.split('\n');
      this.error(file, explainDecimalComma(lines, place) ?? message, place);
    };
    try {
      text = normaliseLineBreaks(decodeText(readFileBytes(file)));
      const { value, locate } = parseYaml(text);
      const record = foldEnumCase(value, isValid);
      for (const problem of isValid(record) ? [] : schemaProblems(isValid.errors))
        reportError(describeProblem(problem, 'The file'), locate(problem.path));
      return { record, file, locate: (path) => ({ file, ...locate(path) }) };
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      reportError(error.reason, error.place);
      return { record: undefined, file, locate: () => ({ file, ...FILE_START }) };
    }
  }
}

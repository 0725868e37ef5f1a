import { plural } from '../shared/text';

/** An error or warning in a catalog file. */
export interface CatalogProblem {
  severity: 'error' | 'warning';
  file: string;
  line: number;
  column: number;
  message: string;
}

export const isError = ({ severity }: CatalogProblem) => severity === 'error';

export const formatProblem = ({ severity, file, line, column, message }: CatalogProblem) =>
  `${file}:${line}:${column}: ${severity}: ${message}`.replace(/[\r\n]/g, ' ');

/** Thrown when a catalog folder is invalid. The message lists every error. */
export class CatalogError extends Error {
  override readonly name = 'CatalogError';
  readonly problems: CatalogProblem[];

  constructor(root: string, problems: CatalogProblem[], subject = 'catalog') {
    super(
      [
        `The ${subject} in ${root} has ${plural(problems.length, 'error')}:`,
        ...problems.map(formatProblem),
      ].join('\n'),
    );
    this.problems = problems;
  }
}

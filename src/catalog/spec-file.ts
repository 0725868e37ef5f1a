import type { BenchmarkSpecInput, EvalSpec } from '../../api-models/typescript/axios/models';
import * as schemas from '../../api-models/typescript/validators/all-errors.js';
import type { Validator } from '../../api-models/typescript/validators/types';
import { benchmarkSpecProblems, completeBenchmarkSpec, evalSpecProblems } from '../core/benchmark-spec';
import type { DocumentProblem } from '../shared/problems';
import { valueAt } from '../shared/values';
import { CatalogError } from './problem';
import { ProblemCollector } from './problem-collector';

const ARCHIVED = {
  path: ['is_active'],
  message: 'is false, so the spec is archived. Set it to true, or choose another spec.',
};

const isWholeSpec = (record: unknown) =>
  ['eval_spec', 'metric_name', 'metric_direction'].some((key) => valueAt(record, key) !== undefined);

/** Validates against whichever of the two schemas the file's keys indicate. */
const validateSpecFile: Validator<unknown> = (record): record is unknown => {
  const validate = isWholeSpec(record) ? schemas.BenchmarkSpecInput : schemas.EvalSpec;
  const isValid = validate(record);
  validateSpecFile.errors = validate.errors;
  return isValid;
};

const wholeSpecProblems = (spec: BenchmarkSpecInput): DocumentProblem[] => [
  ...benchmarkSpecProblems(spec),
  ...(spec.is_active === false ? [ARCHIVED] : []),
];

/** The paths from `evalSpecProblems` start with `eval_spec`, which this kind of file does not have. */
const bareSpecProblems = (spec: EvalSpec): DocumentProblem[] =>
  evalSpecProblems(spec).map((problem) => ({ ...problem, path: problem.path.slice(1) }));

/**
 * Reads a file that holds a whole benchmark spec, or only its `eval_spec`.
 * @throws {@link CatalogError} with every error found.
 */
export function readSpecFile(file: string): EvalSpec {
  const findings = new ProblemCollector();
  const entry = findings.readEntry(file, validateSpecFile);
  const { record } = entry;
  if (isWholeSpec(record) && schemas.BenchmarkSpecInput(record)) {
    findings.add(entry, wholeSpecProblems(record));
    if (!findings.problems.length)
      return completeBenchmarkSpec(record, { id: file, created_at: '', updated_at: '' }).eval_spec;
  } else if (schemas.EvalSpec(record)) {
    findings.add(entry, bareSpecProblems(record));
    if (!findings.problems.length) return record;
  }
  throw new CatalogError(file, findings.problems, 'spec');
}

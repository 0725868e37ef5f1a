import type { EvalSpec } from '../../api-models/typescript/axios/models';
import * as schemas from '../../api-models/typescript/validators/all-errors.js';
import { Findings } from '../catalog/findings';
import { CatalogError } from '../catalog/problem';
import { benchmarkSpecProblems, completeBenchmarkSpec, evalSpecProblems } from '../core/benchmark-spec';
import { at } from '../shared/values';

const ARCHIVED = {
  path: ['is_active'],
  message: 'is false, so the spec is archived. Set it to true, or choose another.',
};

function readWhole(file: string, findings: Findings): EvalSpec | undefined {
  const entry = findings.readEntry(file, schemas.BenchmarkSpecInput);
  const { record } = entry;
  if (!schemas.BenchmarkSpecInput(record)) return undefined;
  const problems = [...benchmarkSpecProblems(record), ...(record.is_active === false ? [ARCHIVED] : [])];
  findings.add(entry, problems);
  if (problems.length) return undefined;
  return completeBenchmarkSpec(record, { id: file, created_at: '', updated_at: '' }).eval_spec;
}

function readBare(file: string, findings: Findings): EvalSpec | undefined {
  const entry = findings.readEntry(file, schemas.EvalSpec);
  if (!schemas.EvalSpec(entry.record)) return undefined;
  // The problems' paths start at a whole spec.
  findings.add(
    entry,
    evalSpecProblems(entry.record).map((problem) => ({ ...problem, path: problem.path.slice(1) })),
  );
  return entry.record;
}

/**
 * Reads a file that holds a whole benchmark spec, or just its `eval_spec`.
 * @throws {@link CatalogError} with every error found.
 */
export function readSpecFile(file: string): EvalSpec {
  const { record } = new Findings().readEntry(file, schemas.EvalSpec);
  const isWhole = ['eval_spec', 'metric_name', 'metric_direction'].some(
    (key) => at(record, key) !== undefined,
  );
  const findings = new Findings();
  const spec = (isWhole ? readWhole : readBare)(file, findings);
  if (!spec || findings.problems.length) throw new CatalogError(file, findings.problems, 'spec');
  return spec;
}

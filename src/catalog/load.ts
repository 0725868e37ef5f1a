import { join } from 'node:path';
import type { BenchmarkSpecInput } from '../../api-models/typescript/axios/models';
import * as schemas from '../../api-models/typescript/validators/all-errors.js';
import type { Definitions, Kind } from '../core/definitions';
import type { ParsedReport } from '../formats/read';
import { FormatError } from '../parsing/error';
import { checkEntries, checkFileNames, type Entries, recordsOf } from './check';
import { dataFiles, isFolder } from './files';
import { Findings } from './findings';
import { checkLayout, FOLDERS } from './layout';
import { readPolicies } from './policies';
import { CatalogError, type CatalogProblem, isError } from './problem';
import { type CatalogReport, readCatalogReports } from './reports';

/** All that a catalog folder holds. */
export interface Catalog {
  definitions: { [K in Kind]: Definitions[K][] };
  benchmarks: (BenchmarkSpecInput & { id: string })[];
  reports: CatalogReport[];
  /** What is allowed but seldom meant, such as a result file in a place where it is not read. */
  warnings?: CatalogProblem[];
}

export const SCHEMAS = {
  model: schemas.ModelInfo,
  metric: schemas.Metric,
  task: schemas.Task,
  guardrail: schemas.Guardrail,
  policy: schemas.Policy,
  benchmark: schemas.BenchmarkSpecInput,
};

/** Reads a catalog's files, and notes the problems that each has on its own. */
export function readFolder(root: string, findings: Findings): { entries: Entries; reports: CatalogReport[] } {
  if (!isFolder(root))
    throw new FormatError('There is no such catalog folder. Check the path.', { file: root });
  const read = (kind: keyof Entries) => {
    const folder = join(root, 'config', FOLDERS[kind]);
    return dataFiles(folder).map((parts) => findings.readEntry(join(folder, ...parts), SCHEMAS[kind]));
  };
  const entries: Entries = {
    model: read('model'),
    metric: read('metric'),
    task: read('task'),
    guardrail: read('guardrail'),
    policy: readPolicies(join(root, 'config', FOLDERS.policy), findings),
    benchmark: read('benchmark'),
  };
  checkLayout(root, findings);
  checkFileNames(entries, findings);
  return { entries, reports: readCatalogReports(join(root, 'reports'), findings) };
}

/**
 * Reads and checks a catalog folder, any part of which may be missing.
 * The tasks and metrics of `extraReports` count as existing.
 * @throws {@link CatalogError} with every error found.
 */
export function loadCatalog(root: string, extraReports: readonly ParsedReport[] = []): Catalog {
  const findings = new Findings();
  const { entries, reports } = readFolder(root, findings);
  checkEntries(entries, [...reports.map(({ report }) => report), ...extraReports], findings);
  const { problems } = findings;
  if (problems.some(isError)) throw new CatalogError(root, problems.filter(isError));
  return {
    definitions: {
      model: recordsOf(entries.model, SCHEMAS.model),
      metric: recordsOf(entries.metric, SCHEMAS.metric),
      task: recordsOf(entries.task, SCHEMAS.task),
      guardrail: recordsOf(entries.guardrail, SCHEMAS.guardrail),
      policy: recordsOf(entries.policy, SCHEMAS.policy),
    },
    benchmarks: recordsOf(entries.benchmark, SCHEMAS.benchmark).flatMap(({ id, ...spec }) =>
      id ? { ...spec, id } : [],
    ),
    reports,
    warnings: problems,
  };
}

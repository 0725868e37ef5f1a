import { join, resolve } from 'node:path';
import type { BenchmarkSpecInput } from '../../api-models/typescript/axios/models';
import * as schemas from '../../api-models/typescript/validators/all-errors.js';
import type { DefinitionKind, Definitions } from '../core/definitions';
import type { ParsedReport } from '../formats/read';
import { FormatError } from '../parsing/error';
import { type CatalogEntries, checkEntries, checkFileNames, validRecords } from './check';
import { isFolder, listDataFiles } from './files';
import { checkLayout, FOLDERS } from './layout';
import { readPolicies } from './policies';
import { CatalogError, type CatalogProblem, isError } from './problem';
import { ProblemCollector } from './problem-collector';
import { type CatalogReport, readCatalogReports } from './reports';

/** The contents of a catalog folder. */
export interface Catalog {
  /** The absolute path, if the contents were read from a folder. */
  folder?: string;
  definitions: { [K in DefinitionKind]: Definitions[K][] };
  benchmarks: (BenchmarkSpecInput & { id: string })[];
  reports: CatalogReport[];
  /** Things that are allowed but probably mistakes, such as a result file in a folder that is ignored. */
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

/** Reads a catalog's files and records the problems within each file. Cross-file checks are in `checkEntries`. */
export function readCatalogFolder(
  root: string,
  collector: ProblemCollector,
): { entries: CatalogEntries; reports: CatalogReport[] } {
  if (!isFolder(root)) throw new FormatError('Catalog folder not found. Check the path.', { file: root });
  const read = (kind: keyof CatalogEntries) => {
    const folder = join(root, 'config', FOLDERS[kind]);
    return listDataFiles(folder).map((parts) => collector.readEntry(join(folder, ...parts), SCHEMAS[kind]));
  };
  const entries: CatalogEntries = {
    model: read('model'),
    metric: read('metric'),
    task: read('task'),
    guardrail: read('guardrail'),
    policy: readPolicies(join(root, 'config', FOLDERS.policy), collector),
    benchmark: read('benchmark'),
  };
  checkLayout(root, collector);
  checkFileNames(entries, collector);
  return { entries, reports: readCatalogReports(join(root, 'reports'), collector) };
}

/**
 * Reads and validates a catalog folder. Every subfolder is optional.
 * Definitions may also refer to the tasks and metrics in `extraReports`.
 * @throws {@link CatalogError} with every error found.
 */
export function loadCatalog(root: string, extraReports: readonly ParsedReport[] = []): Catalog {
  const collector = new ProblemCollector();
  const { entries, reports } = readCatalogFolder(root, collector);
  checkEntries(entries, [...reports.map(({ report }) => report), ...extraReports], collector);
  const { problems } = collector;
  if (problems.some(isError)) throw new CatalogError(root, problems.filter(isError));
  return {
    folder: resolve(root),
    definitions: {
      model: validRecords(entries.model, SCHEMAS.model),
      metric: validRecords(entries.metric, SCHEMAS.metric),
      task: validRecords(entries.task, SCHEMAS.task),
      guardrail: validRecords(entries.guardrail, SCHEMAS.guardrail),
      policy: validRecords(entries.policy, SCHEMAS.policy),
    },
    benchmarks: validRecords(entries.benchmark, SCHEMAS.benchmark).flatMap(({ id, ...spec }) =>
      id ? { ...spec, id } : [],
    ),
    reports,
    warnings: problems,
  };
}

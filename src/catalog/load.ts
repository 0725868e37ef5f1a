import { join } from 'node:path';
import type { BenchmarkSpecInput } from '../../api-models/typescript/axios/models';
import * as schemas from '../../api-models/typescript/validators/all-errors.js';
import type { Validator } from '../../api-models/typescript/validators/types';
import type { Definitions, Kind } from '../core/definitions';
import { FormatError } from '../formats/error';
import { type ParsedReport, readReport } from '../formats/read';
import { checkBenchmarks, checkDefinitions, type Entries } from './check';
import { dataFiles, isFolder } from './files';
import { type Entry, Findings } from './findings';
import { readPolicies } from './policies';
import { CatalogError } from './problem';

/** All that a catalog folder holds. */
export interface Catalog {
  definitions: { [K in Kind]: Definitions[K][] };
  benchmarks: (BenchmarkSpecInput & { id: string })[];
  /** Each with the model that its folder names. */
  reports: { model: string; report: ParsedReport }[];
}

function readReports(folder: string, findings: Findings): Catalog['reports'] {
  return dataFiles(folder).flatMap((parts) => {
    // Other tools keep files of their own in a folder of this name.
    if (parts.length < 3) return [];
    const report = findings.attempt(join(folder, ...parts), (content) => readReport({ content }));
    return report ? { model: parts.slice(0, 2).join('/'), report } : [];
  });
}

/**
 * Reads and checks a catalog folder, any part of which may be missing.
 * @throws {@link CatalogError} with every error found.
 */
export function loadCatalog(root: string, extraReports: readonly ParsedReport[] = []): Catalog {
  if (!isFolder(root))
    throw new FormatError('There is no such catalog folder. Check the path.', { file: root });
  const findings = new Findings();
  const read = <T>(name: string, isValid: Validator<T>) => {
    const folder = join(root, 'config', name);
    return dataFiles(folder).flatMap((parts) => findings.readEntry(join(folder, ...parts), isValid) ?? []);
  };
  const entries: Entries = {
    model: read('models', schemas.ModelInfo),
    metric: read('metrics', schemas.Metric),
    task: read('tasks', schemas.Task),
    guardrail: read('guardrails', schemas.Guardrail),
    policy: readPolicies(join(root, 'config', 'policies'), findings),
  };
  const benchmarks = read('benchmarks', schemas.BenchmarkSpecInput);
  const reports = readReports(join(root, 'reports'), findings);
  checkDefinitions(entries, [...reports.map(({ report }) => report), ...extraReports], findings);
  checkBenchmarks(benchmarks, findings);
  if (findings.problems.length) throw new CatalogError(root, findings.problems);

  const records = <T>(list: Entry<T>[]) => list.map(({ record }) => record);
  return {
    definitions: {
      model: records(entries.model),
      metric: records(entries.metric),
      task: records(entries.task),
      guardrail: records(entries.guardrail),
      policy: records(entries.policy),
    },
    benchmarks: records(benchmarks).flatMap(({ id, ...spec }) => (id ? { ...spec, id } : [])),
    reports,
  };
}

import { basename, dirname, join } from 'node:path';
import type { Policy } from '../../api-models/typescript/axios/models';
import * as schemas from '../../api-models/typescript/validators/all-errors.js';
import { ruleProblems } from '../core/definitions';
import { deriveMetric } from '../core/derive';
import { groupBy } from '../shared/collections';
import { quote } from '../shared/text';
import { asObject, asString, valueAt } from '../shared/values';
import { listDataFiles, stripDataExtension } from './files';
import { checkFileName } from './layout';
import { CatalogError, type CatalogProblem, isError } from './problem';
import { type CatalogEntry, ProblemCollector } from './problem-collector';
import { rangeWarnings } from './range-warnings';

/** Whether a file is a `policy.yaml`, which may have a `thresholds/` folder next to it. */
export const isMainPolicyFile = (file: string) =>
  stripDataExtension(basename(file)).toLowerCase() === 'policy';

const isInThresholdsFolder = (file: string) => basename(dirname(file)).toLowerCase() === 'thresholds';

/** Merges one task's thresholds file into a policy. Problems in those thresholds are located in that file. */
export function mergeThresholdsFile(
  policy: CatalogEntry,
  file: string,
  collector: ProblemCollector,
): CatalogEntry {
  const part = collector.readEntry(file, schemas.TaskThresholds);
  const task = asString(valueAt(part.record, 'task'));
  if (!task) return policy;
  checkFileName(part, 'task', collector);
  if (valueAt(policy.record, 'thresholds', task) !== undefined) {
    const { file } = policy.locate(['thresholds', task]);
    collector.add(part, [
      {
        path: ['task'],
        message: `${quote(task)} already has ranges in ${file}. Remove them from one of the two files.`,
      },
    ]);
    return policy;
  }
  const thresholds = {
    ...asObject(valueAt(policy.record, 'thresholds')),
    [task]: valueAt(part.record, 'thresholds'),
  };
  return {
    file: policy.file,
    record: { ...asObject(policy.record), thresholds },
    locate(path) {
      const [field, id, ...rest] = path;
      if (field !== 'thresholds' || id !== task) return policy.locate(path);
      return part.locate(rest.length ? ['thresholds', ...rest] : ['task']);
    },
  };
}

const readPolicy = (file: string, parts: string[], collector: ProblemCollector) =>
  parts.reduce(
    (policy, part) => mergeThresholdsFile(policy, part, collector),
    collector.readEntry(file, schemas.Policy),
  );

/** Reads `<id>.yaml`, and `<id>/policy.yaml` with `<id>/thresholds/<task>.yaml`. */
export function readPolicies(folder: string, collector: ProblemCollector): CatalogEntry[] {
  const files = listDataFiles(folder).map((parts) => join(folder, ...parts));
  const isPart = (file: string) => isInThresholdsFolder(file) && !isMainPolicyFile(file);
  const partsByFolder = groupBy(files.filter(isPart), (file) => dirname(dirname(file)));

  const policies = files
    .filter((file) => !isPart(file))
    .map((file) => {
      if (!isMainPolicyFile(file)) return readPolicy(file, [], collector);
      const parts = partsByFolder.get(dirname(file)) ?? [];
      partsByFolder.delete(dirname(file));
      return readPolicy(file, parts, collector);
    });

  for (const [policyFolder, orphans] of partsByFolder) {
    for (const file of orphans) {
      collector.readEntry(file, schemas.TaskThresholds);
      collector.error(
        file,
        `This thresholds file does not belong to a policy. Add ${join(policyFolder, 'policy.yaml')}.`,
      );
    }
  }
  return policies;
}

/** Reads a policy from a file path. A `policy.yaml` includes the `thresholds/` folder next to it. */
export function readStandalonePolicy(file: string, collector: ProblemCollector): CatalogEntry {
  const folder = join(dirname(file), 'thresholds');
  const parts = isMainPolicyFile(file) ? listDataFiles(folder).map((parts) => join(folder, ...parts)) : [];
  return readPolicy(file, parts, collector);
}

/**
 * Reads a policy that is not part of a catalog. Its references are not checked.
 * @throws {@link CatalogError} with every error found.
 */
export function readPolicyFile(path: string, onWarning?: (warning: CatalogProblem) => void): Policy {
  const collector = new ProblemCollector();
  const entry = readStandalonePolicy(path, collector);
  collector.add(entry, ruleProblems('policy', entry.record));
  collector.add(
    entry,
    rangeWarnings(entry.record, (_, id) => deriveMetric(id)),
    'warn',
  );
  const errors = collector.problems.filter(isError);
  if (errors.length || !schemas.Policy(entry.record)) throw new CatalogError(path, errors, 'policy');
  for (const warning of collector.problems) onWarning?.(warning);
  return entry.record;
}

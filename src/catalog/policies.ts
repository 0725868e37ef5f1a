import { basename, dirname, join } from 'node:path';
import type { Policy } from '../../api-models/typescript/axios/models';
import * as schemas from '../../api-models/typescript/validators/all-errors.js';
import { ruleProblems } from '../core/definitions';
import { deriveMetric } from '../core/derive';
import { groupBy } from '../shared/collections';
import { quote } from '../shared/text';
import { asFields, asText, at } from '../shared/values';
import { dataFiles, stem } from './files';
import { type Entry, Findings } from './findings';
import { checkFileName } from './layout';
import { CatalogError, type CatalogProblem, isError } from './problem';
import { rangeWarnings } from './range-warnings';

/** Whether a file is a `policy.yaml`, which may have parts beside it. */
export const isPolicyHead = (file: string) => stem(basename(file)).toLowerCase() === 'policy';

const isPolicyPart = (file: string) => basename(dirname(file)).toLowerCase() === 'thresholds';

/** The policy with one more task, whose places are in that task's own file. */
export function withPart(policy: Entry, file: string, findings: Findings): Entry {
  const part = findings.readEntry(file, schemas.TaskThresholds);
  const task = asText(at(part.record, 'task'));
  if (!task) return policy;
  checkFileName(part, 'task', findings);
  if (at(policy.record, 'thresholds', task) !== undefined) {
    const { file } = policy.locate(['thresholds', task]);
    findings.add(part, [
      { path: ['task'], message: `${quote(task)} already has ranges in ${file}. Keep one of the two.` },
    ]);
    return policy;
  }
  const thresholds = { ...asFields(at(policy.record, 'thresholds')), [task]: at(part.record, 'thresholds') };
  return {
    file: policy.file,
    record: { ...asFields(policy.record), thresholds },
    locate(path) {
      const [field, id, ...rest] = path;
      if (field !== 'thresholds' || id !== task) return policy.locate(path);
      return part.locate(rest.length ? ['thresholds', ...rest] : ['task']);
    },
  };
}

const readPolicy = (file: string, parts: string[], findings: Findings) =>
  parts.reduce((policy, part) => withPart(policy, part, findings), findings.readEntry(file, schemas.Policy));

/** Reads `<id>.yaml`, and `<id>/policy.yaml` with `<id>/thresholds/<task>.yaml`. */
export function readPolicies(folder: string, findings: Findings): Entry[] {
  const files = dataFiles(folder).map((parts) => join(folder, ...parts));
  const isPart = (file: string) => isPolicyPart(file) && !isPolicyHead(file);
  const partsByHome = groupBy(files.filter(isPart), (file) => dirname(dirname(file)));

  const policies = files
    .filter((file) => !isPart(file))
    .map((file) => {
      if (!isPolicyHead(file)) return readPolicy(file, [], findings);
      const parts = partsByHome.get(dirname(file)) ?? [];
      partsByHome.delete(dirname(file));
      return readPolicy(file, parts, findings);
    });

  for (const [home, orphans] of partsByHome) {
    for (const file of orphans) {
      findings.readEntry(file, schemas.TaskThresholds);
      findings.error(file, `It belongs to no policy. Add ${join(home, 'policy.yaml')}.`);
    }
  }
  return policies;
}

/** Reads a policy by its file's path. A `policy.yaml` takes in the `thresholds/` folder beside it. */
export function readLonePolicy(file: string, findings: Findings): Entry {
  const folder = join(dirname(file), 'thresholds');
  const parts = isPolicyHead(file) ? dataFiles(folder).map((parts) => join(folder, ...parts)) : [];
  return readPolicy(file, parts, findings);
}

/**
 * Reads a policy that stands outside any catalog, so its references are not checked.
 * @throws {@link CatalogError} with every error found.
 */
export function readPolicyFile(path: string, onWarning?: (warning: CatalogProblem) => void): Policy {
  const findings = new Findings();
  const entry = readLonePolicy(path, findings);
  findings.add(entry, ruleProblems('policy', entry.record));
  findings.add(
    entry,
    rangeWarnings(entry.record, (_, id) => deriveMetric(id)),
    'warn',
  );
  const errors = findings.problems.filter(isError);
  if (errors.length || !schemas.Policy(entry.record)) throw new CatalogError(path, errors, 'policy');
  for (const warning of findings.problems) onWarning?.(warning);
  return entry.record;
}

import { join } from 'node:path';
import type { Policy, TaskThresholds } from '../../api-models/typescript/axios/models';
import * as schemas from '../../api-models/typescript/validators/all-errors.js';
import { groupBy, own } from '../core/collections';
import { ruleProblems } from '../core/definitions';
import { quote } from '../core/text';
import { dataFiles, stem } from './files';
import { type Entry, Findings } from './findings';
import { CatalogError } from './problem';

/** The policy with one more task, whose places are in that task's own file. */
function withThresholds(
  policy: Entry<Policy>,
  part: Entry<TaskThresholds>,
  findings: Findings,
): Entry<Policy> {
  const { task, thresholds } = part.record;
  if (own(policy.record.thresholds, task)) {
    const { file } = policy.locate(['thresholds', task]);
    findings.add(part, [
      { path: ['task'], message: `${quote(task)} already has ranges in ${file}. Keep one of the two.` },
    ]);
    return policy;
  }
  return {
    file: policy.file,
    record: { ...policy.record, thresholds: { ...policy.record.thresholds, [task]: thresholds } },
    locate(path) {
      const [field, id, ...rest] = path;
      if (field !== 'thresholds' || id !== task) return policy.locate(path);
      return part.locate(rest.length ? ['thresholds', ...rest] : ['task']);
    },
  };
}

/** Reads `<id>.yaml`, and `<id>/policy.yaml` with `<id>/thresholds/<task>.yaml`. */
export function readPolicies(folder: string, findings: Findings): Entry<Policy>[] {
  const isPart = (parts: string[]) => parts.length > 2 && parts.at(-2)?.toLowerCase() === 'thresholds';
  const files = dataFiles(folder);
  const partsByFolder = groupBy(files.filter(isPart), (parts) => join(...parts.slice(0, -2)));

  const policies = files
    .filter((parts) => !isPart(parts))
    .flatMap((parts) => {
      let policy = findings.readEntry(join(folder, ...parts), schemas.Policy);
      if (stem(parts.at(-1) ?? '').toLowerCase() !== 'policy') return policy ?? [];
      const home = join(...parts.slice(0, -1));
      for (const file of partsByFolder.get(home) ?? []) {
        const part = findings.readEntry(join(folder, ...file), schemas.TaskThresholds);
        if (policy && part) policy = withThresholds(policy, part, findings);
      }
      partsByFolder.delete(home);
      return policy ?? [];
    });

  for (const [home, orphans] of partsByFolder) {
    for (const parts of orphans) {
      findings.error(
        join(folder, ...parts),
        `It belongs to no policy. Add ${join(folder, home, 'policy.yaml')}.`,
      );
    }
  }
  return policies;
}

/**
 * Reads a policy that stands outside any catalog, so its references are not checked.
 * @throws {@link CatalogError} with every error found.
 */
export function readPolicyFile(path: string): Policy {
  const findings = new Findings();
  const entry = findings.readEntry(path, schemas.Policy);
  if (entry) findings.add(entry, ruleProblems('policy', entry.record));
  if (!entry || findings.problems.length) throw new CatalogError(path, findings.problems);
  return entry.record;
}

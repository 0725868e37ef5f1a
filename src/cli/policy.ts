import { existsSync } from 'node:fs';
import { isFolder } from '../catalog/files';
import { readPolicyFile } from '../catalog/policies';
import { formatProblem } from '../catalog/problem';
import { starterRules } from '../catalog/starter';
import type { Rules } from '../local/scratch';
import { indexById } from '../shared/collections';
import { tell } from './output';

/** The records, then those of `extra` whose ids they lack. */
function filled<T extends { id: string }>(records: T[], extra: T[]): T[] {
  const known = indexById(records);
  return [...records, ...extra.filter(({ id }) => !known.has(id))];
}

/** Adds the policy that `--policy` names, a file or the starter, to a source's rules. */
export function withPolicy(rules: Rules, choice: string): { rules: Rules; policy_id?: string } {
  const own = rules.definitions;
  if (choice !== 'starter' || (existsSync(choice) && !isFolder(choice))) {
    const policy = readPolicyFile(choice, (warning) => tell(formatProblem(warning)));
    return {
      rules: { ...rules, definitions: { ...own, policy: filled([policy], own.policy) } },
      policy_id: policy.id,
    };
  }
  if (own.policy.some(({ id }) => id === choice)) return { rules, policy_id: choice };
  const starter = starterRules().definitions;
  const definitions = {
    ...own,
    task: filled(own.task, starter.task),
    metric: filled(own.metric, starter.metric),
    guardrail: filled(own.guardrail, starter.guardrail),
    policy: [...own.policy, ...starter.policy.slice(0, 1).map((policy) => ({ ...policy, id: choice }))],
  };
  return { rules: { ...rules, definitions }, policy_id: choice };
}

import type { EngineOptions } from '../../run/engine';
import { stopWhenDecided } from '../../run/stop-early';
import type { RunTask } from '../../run/task';
import { loadGateCriteria } from '../../service/gate';
import { CommandError } from '../errors';
import { type Criteria, type GateOptions, rethrowAsUsageError } from '../inputs/criteria';
import { applyPolicyOption } from '../inputs/policy';
import { withSource } from '../inputs/source';
import { loadSubject } from '../inputs/subject';
import { warn } from '../output/index';

/** Loads the spec and the baseline's scores, and returns the rule for `--stop-early`. */
export async function prepareStop(
  tasks: readonly RunTask[],
  criteria: Criteria | undefined,
  options: GateOptions,
): Promise<EngineOptions['stopRule']> {
  if (!criteria) throw new CommandError('--stop-early needs a gate to decide. Pass --spec or --baseline.');
  const planned = tasks.flatMap(({ name, metrics }) => metrics.map(({ metric }) => ({ task: name, metric })));
  const loaded = await withSource(
    options,
    async (opened) => {
      const { source, policy_id } = await applyPolicyOption(opened.source, options.policy);
      const baseline = criteria.baseline && (await loadSubject({ ...opened, source }, criteria.baseline));
      const request = { ...criteria.request, policy_id, baseline: baseline?.subject };
      return loadGateCriteria(source, request, planned, baseline?.source);
    },
    criteria.baseline?.files?.map(({ report }) => report) ?? [],
  ).catch(rethrowAsUsageError);
  return stopWhenDecided(loaded, warn);
}

import { getActiveSpec } from '../../service/definitions';
import { loadEvidence } from '../../service/evidence';
import { type Criteria, type GateOptions, readCriteria, rethrowAsUsageError } from '../inputs/criteria';
import { applyPolicyOption } from '../inputs/policy';
import { withSource } from '../inputs/source';

/** Reads and checks a run's gate before any call is paid for. Returns `undefined` if the run has none. */
export async function prepareGate(options: GateOptions): Promise<Criteria | undefined> {
  const { spec, baseline, policy, maxImpact, maxLoss, minRecovery, allowDifferent, tasks, metrics } = options;
  const flags = [spec, baseline, policy, maxImpact, maxLoss, minRecovery, allowDifferent, tasks, metrics];
  if (flags.every((flag) => flag === undefined)) return undefined;
  // --column and --task-name describe the run's own files.
  const criteria = await readCriteria({ ...options, column: undefined, taskName: undefined });
  const { benchmark_spec_id } = criteria.request;
  const stored = criteria.baseline?.files ? undefined : criteria.baseline?.stored;
  if ((benchmark_spec_id ?? stored ?? policy) !== undefined)
    await withSource(options, async ({ source }) => {
      await applyPolicyOption(source, policy);
      if (benchmark_spec_id !== undefined) await getActiveSpec(source, benchmark_spec_id);
      if (stored) await loadEvidence(source, stored, 'The baseline');
    }).catch(rethrowAsUsageError);
  return criteria;
}

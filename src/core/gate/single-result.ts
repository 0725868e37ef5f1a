import type { Evidence } from '../evidence';
import { gateInterval } from '../statistics/precision';
import { describeUngraded, imputeUngraded, ungradedProblem } from '../ungraded';
import {
  type CheckOutcome,
  type EvidenceRequirements,
  formatValue,
  inconclusive,
  sampleSizeProblem,
} from './check';
import { stoppedForFailure, undecidable } from './early-stop';

/** Judges a score against a fixed limit. */
export type ResultRule = (result: Evidence, requirements: EvidenceRequirements) => CheckOutcome;

/** Passes only if every scenario for the ungraded examples passes, and fails only if every one fails. */
export function combineScenarios(ungraded: string, worst: CheckOutcome, best: CheckOutcome): CheckOutcome {
  if (worst.decision === 'pass' && best.decision === 'pass')
    return { ...worst, reason: `${ungraded} In the worst case: ${worst.reason}` };
  if (worst.decision === 'fail' && best.decision === 'fail')
    return { ...best, reason: `${ungraded} In the best case: ${best.reason}` };
  return inconclusive(
    `${ungraded} In the worst case: ${worst.reason} In the best case: ${best.reason} Grade them and try again.`,
  );
}

export const newerPartialRunFails = ({ report, value }: Evidence) =>
  inconclusive(
    `The complete run passes, but the partial run ${report.id} is not older and clearly fails, with ${formatValue(value)}. Run the whole task again.`,
  );

const noEarlyRule: ResultRule = () => undecidable('The check is not tested during a run.');

function applyRule(result: Evidence, requirements: EvidenceRequirements, rule: ResultRule): CheckOutcome {
  const problem = ungradedProblem(result);
  if (problem) return inconclusive(problem);
  const observed = rule(result, requirements);
  if (!result.ungraded) return observed;
  const worst = rule(imputeUngraded(result, 'worst'), requirements);
  // A policy's best range can be in the middle of the scale, so the observed score must agree too.
  const best =
    observed.decision === worst.decision ? rule(imputeUngraded(result, 'best'), requirements) : observed;
  return combineScenarios(`${describeUngraded(result)}.`, worst, best);
}

/**
 * Applies a rule to a result, allowing for its run, its size, its ungraded examples and any newer partial run.
 * @param earlyRule Replaces `rule` for a run that stopped early, whose test has already allowed for ungraded examples.
 */
export function checkResult(
  result: Evidence,
  requirements: EvidenceRequirements,
  rule: ResultRule,
  earlyRule = noEarlyRule,
): CheckOutcome {
  // No value is shown, because it would be that of a run that does not count.
  if (result.runProblem) return inconclusive(result.runProblem);
  const problem = sampleSizeProblem(result, requirements);
  const judge = () =>
    result.early_stop ? earlyRule(result, requirements) : applyRule(result, requirements, rule);
  const outcome = problem ? inconclusive(problem) : judge();
  const clearlyFails = (run: Evidence) => {
    if (stoppedForFailure(run)) return true;
    const requireConfidence = gateInterval(run, requirements.alpha) !== undefined;
    return (
      rule({ ...run, direction: result.direction }, { ...requirements, requireConfidence }).decision ===
      'fail'
    );
  };
  const failing = outcome.decision === 'pass' && result.newerPartialRuns?.find(clearlyFails);
  return {
    value: result.value,
    ci: gateInterval(result, requirements.alpha),
    n: result.n,
    ...(failing ? newerPartialRunFails(failing) : outcome),
  };
}

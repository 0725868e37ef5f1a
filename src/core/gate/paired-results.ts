import { Direction, type Interval } from '../../../api-models/typescript/axios/models';
import { type Difference, testDifference } from '../difference';
import { isProportion } from '../interval';
import { lacksStandardError } from '../metric-vocabulary';
import type { Scenario, TestedPair } from '../pair';
import {
  type CheckOutcome,
  describeInterval,
  fail,
  formatAgainstLimit,
  formatValue,
  inconclusive,
  meets,
  moreExamplesHint,
  pass,
} from './check';
import { checkStoppedGain, type GainLimit, stoppedForFailure } from './early-stop';
import { combineScenarios, newerPartialRunFails } from './single-result';

/** A difference with the sign that makes it positive if the candidate is better. */
export interface Gain extends Omit<Difference, 'delta' | 'ci'> {
  value: number;
  ci?: Interval;
}

export function toGain({ delta, ci, ...test }: Difference, direction: Direction): Gain {
  // Subtract from 0, because negating 0 would give -0.
  return direction === Direction.LowerIsBetter
    ? { ...test, value: 0 - delta, ci: ci && { low: 0 - ci.high, high: 0 - ci.low } }
    : { ...test, value: delta, ci };
}

export const MISSING_UNCERTAINTY_HINT = 'Report standard errors, or add per-example scores.';

export const pairedExamplesHint = ({ baseline, candidate }: TestedPair) =>
  moreExamplesHint('Run more examples for both the model and the baseline.', baseline, candidate);

/** The largest loss in the metric's own unit, or why a limit cannot apply to these results. */
export function resolveAllowedLoss(
  { baseline, candidate, referenceValue }: TestedPair,
  { absolute, relative }: { absolute?: number | null; relative?: number | null },
): number | string {
  if (relative && referenceValue === 0)
    return "The baseline's value is 0, so a relative margin cannot be applied. Use an absolute one instead.";
  const areProportions = [baseline, candidate].every(isProportion) && !lacksStandardError(candidate.metric);
  const allowsTotalLoss = candidate.direction === Direction.HigherIsBetter && (relative ?? 0) >= 1;
  if (areProportions && (allowsTotalLoss || Math.abs(absolute ?? 0) >= 1))
    return `A margin of ${Math.abs(absolute ?? relative ?? 0)} covers the whole range of scores from 0 to 1. Write it as a fraction, such as 0.01 for 1%.`;
  return relative == null ? (absolute ?? 0) : relative * Math.abs(referenceValue);
}

/** Passes if the gain's interval rules out a larger loss than is allowed. */
export function checkLoss(
  pair: TestedPair,
  { value, ci }: Gain,
  allowedLoss: number,
  alpha: number,
): CheckOutcome {
  const allowed = `the allowed loss of ${formatValue(allowedLoss)}`;
  if (ci) {
    const interval = `The gain's ${describeInterval(ci, alpha)}`;
    if (meets(ci.low, -allowedLoss)) return pass(`${interval} is within ${allowed}.`);
    if (!meets(ci.high, -allowedLoss)) return fail(`${interval} is entirely beyond ${allowed}.`);
    return inconclusive(`${interval} crosses ${allowed}. ${pairedExamplesHint(pair)}`);
  }
  const { baseline, candidate } = pair;
  if (!lacksStandardError(candidate.metric) || baseline.partial || candidate.partial)
    return inconclusive(
      `The difference has no confidence interval to compare with ${allowed}. ${MISSING_UNCERTAINTY_HINT}`,
    );
  const isMet = meets(value, -allowedLoss);
  const reason = `The gain of ${formatAgainstLimit(value, -allowedLoss)} is ${isMet ? 'within' : 'beyond'} ${allowed}. The metric has no standard error, so it is judged by value.`;
  return { ...(isMet ? pass : fail)(reason), untested: true };
}

/** The fields of a check that describe a change against the baseline. */
export function describeChange({
  baseline,
  candidate,
  observed,
  notes,
}: TestedPair): Omit<CheckOutcome, 'decision' | 'reason'> {
  if (baseline.runProblem || candidate.runProblem) return {};
  const { value, ci, p_value, test, flips } = toGain(observed, candidate.direction);
  return {
    baseline_value: baseline.value,
    candidate_value: candidate.value,
    gain: value,
    gain_ci: ci,
    p_value,
    test,
    flips,
    notes,
  };
}

/** Returns an inconclusive outcome if a newer partial run is clearly below `minimumGain`. */
export function checkNewerPartialRuns(
  { baseline, candidate }: TestedPair,
  { alpha, minimumGain }: { alpha: number; minimumGain: number },
): CheckOutcome | undefined {
  const failing = candidate.newerPartialRuns?.find((run) => {
    if (stoppedForFailure(run)) return true;
    const { value, ci } = toGain(testDifference(baseline, run, { alpha }), candidate.direction);
    return !meets(ci?.high ?? value, minimumGain);
  });
  return failing && newerPartialRunFails(failing);
}

/**
 * Applies a rule to the gain of a pair, allowing for its ungraded examples and any newer partial run.
 * @param minimumGain The gain that a newer partial run must not be clearly below.
 * @param earlyLimits What `rule` requires of a run that stopped early. The default is an interval above `minimumGain`.
 */
export function checkPair(
  pair: TestedPair,
  { alpha, minimumGain, earlyLimits }: { alpha: number; minimumGain: number; earlyLimits?: GainLimit[] },
  rule: (gain: Gain, scenario: Scenario) => CheckOutcome,
): CheckOutcome {
  const { baseline, candidate, problem, ungraded, observed } = pair;
  if (problem) return inconclusive(problem);
  const apply = (scenario: Scenario) => rule(toGain(pair[scenario], candidate.direction), scenario);
  const judge = () =>
    ungraded ? combineScenarios(ungraded, apply('worst'), apply('best')) : apply('observed');
  const outcome = candidate.early_stop
    ? checkStoppedGain(pair, earlyLimits ?? [{ limit: minimumGain, generalises: true }])
    : judge();
  const contradiction = outcome.decision === 'pass' && checkNewerPartialRuns(pair, { alpha, minimumGain });
  if (contradiction) return contradiction;
  const values = `From ${formatValue(baseline.value)} to ${formatValue(candidate.value)}.`;
  return {
    ...outcome,
    reason: [values, outcome.reason, !outcome.untested && !candidate.early_stop && observed.note]
      .filter(Boolean)
      .join(' '),
  };
}

import {
  Direction,
  type Interval,
  type Metric,
  type MetricSpec,
} from '../../../api-models/typescript/axios/models';
import { type Evidence, isFullRun } from '../evidence';
import { isCorrected } from '../interval';
import { scaleMismatch } from '../scale';
import { examplesNeeded } from '../statistics/precision';
import {
  type CheckOutcome,
  describeInterval,
  type EvidenceRequirements,
  fail,
  formatAgainstLimit,
  inconclusive,
  MISSING_STDERR_REASON,
  MORE_LABELS_HINT,
  meets,
  pass,
} from './check';

type DirectedThreshold = Pick<MetricSpec, 'direction'> & { threshold: number };

/**
 * Returns an inconclusive outcome if the value and the threshold may use different scales (0 to 1 and 0 to
 * 100).
 */
export function checkThresholdScale(
  value: number,
  threshold: number,
  metric: Metric,
): CheckOutcome | undefined {
  if (Math.abs(value) > 1 && Math.abs(threshold) > 1) return undefined;
  const ranges = [
    { impact: 'low', max: threshold },
    { impact: 'high', min: threshold },
  ];
  if (!scaleMismatch(value, ranges, metric)) return undefined;
  return inconclusive(
    `The value ${formatAgainstLimit(value, threshold)} and the threshold ${threshold} seem to be on different scales, 0 to 1 and 0 to 100. ` +
      "Write the threshold on the value's scale. If the metric is not a proportion, define it with the type count or time.",
  );
}

export function checkThreshold(
  result: Evidence,
  ci: Interval | undefined,
  { threshold, direction }: DirectedThreshold,
  { alpha, requireConfidence }: EvidenceRequirements,
): CheckOutcome {
  const isMet = meets(result.value, threshold, direction);
  const [limit, beyond] = direction === Direction.LowerIsBetter ? ['maximum', 'above'] : ['minimum', 'below'];
  const statement = `${formatAgainstLimit(result.value, threshold)} ${isMet ? 'meets' : `is ${beyond}`} the ${limit} of ${threshold}`;
  const decide = isMet ? pass : fail;
  if (!ci) return requireConfidence ? inconclusive(MISSING_STDERR_REASON) : decide(`${statement}.`);
  if (meets(ci.low, threshold, direction) === meets(ci.high, threshold, direction))
    return decide(`${statement}.`);

  const estimate = isFullRun(result) ? undefined : examplesNeeded(result, threshold, alpha);
  // The estimate is a large-sample one, so it can be too low for a run of few examples.
  const examples_needed = estimate && (estimate > (result.n ?? 0) ? estimate : 2 * (result.n ?? 0));
  const hint = examples_needed
    ? ` About ${examples_needed} examples in total would give a conclusive result.`
    : isCorrected(result)
      ? ` ${MORE_LABELS_HINT}`
      : '';
  const reason = `${statement}, but the ${describeInterval(ci, alpha)} crosses it.${hint}`;
  if (requireConfidence) return { ...inconclusive(reason), examples_needed };
  return { ...decide(reason), examples_needed, borderline: isMet || undefined };
}

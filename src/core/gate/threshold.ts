import {
  Direction,
  type Interval,
  type Metric,
  type MetricSpec,
} from '../../../api-models/typescript/axios/models';
import type { Evidence } from '../evidence';
import { scaleDoubt } from '../scale';
import { examplesNeeded } from '../statistics/precision';
import {
  type Answer,
  fail,
  figureBeside,
  inconclusive,
  intervalText,
  meets,
  NO_INTERVAL,
  pass,
  type Standard,
} from './standard';

type Limit = Pick<MetricSpec, 'direction'> & { threshold: number };

/** The answer where one of a value and its threshold may run from 0 to 1 and the other from 0 to 100. */
export function doubtScale(value: number, threshold: number, metric: Metric): Answer | undefined {
  if (Math.abs(value) > 1 && Math.abs(threshold) > 1) return undefined;
  const sides = [
    { impact: 'low', max: threshold },
    { impact: 'high', min: threshold },
  ];
  if (!scaleDoubt(value, sides, metric)) return undefined;
  return inconclusive(
    `The value ${figureBeside(value, threshold)} and the threshold ${threshold} seem to be on different scales, 0 to 1 and 0 to 100. ` +
      "Write the threshold on the value's scale or, if the metric is no share, define it with the type count or time.",
  );
}

export function judgeThreshold(
  result: Evidence,
  ci: Interval | undefined,
  { threshold, direction }: Limit,
  { alpha, requireConfidence }: Standard,
): Answer {
  const isMet = meets(result.value, threshold, direction);
  const [limit, beyond] = direction === Direction.LowerIsBetter ? ['maximum', 'above'] : ['minimum', 'below'];
  const fact = `${figureBeside(result.value, threshold)} ${isMet ? 'meets' : `is ${beyond}`} the ${limit} of ${threshold}`;
  const answer = isMet ? pass : fail;
  if (!ci) return requireConfidence ? inconclusive(NO_INTERVAL) : answer(`${fact}.`);
  if (meets(ci.low, threshold, direction) === meets(ci.high, threshold, direction)) return answer(`${fact}.`);

  const examples_needed = examplesNeeded(result, threshold, alpha);
  const advice = examples_needed ? ` About ${examples_needed} examples in all would settle it.` : '';
  const reason = `${fact}, but the ${intervalText(ci, alpha)} crosses it.${advice}`;
  if (requireConfidence) return { ...inconclusive(reason), examples_needed };
  return { ...answer(reason), examples_needed, borderline: isMet || undefined };
}

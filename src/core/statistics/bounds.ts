import { Direction, type Interval } from '../../../api-models/typescript/axios/models';
import { inferDirection, inferScaleKind } from '../metric-vocabulary';

const anyWord = (words: string) => new RegExp(`(^|[^a-z])(${words.replaceAll(' ', '|')})($|[^a-z])`, 'i');

/** Scores that can be negative or pass the top of their usual scale, whatever else their id says. */
const OPEN_ENDED = anyWord(
  'diff difference delta gap change bias mcc matthews pearson spearman corr correlation kappa wer cer ter (word|char|character)_error',
);
const PROPORTIONS = anyWord('match auc mc1 mc2 mrr ndcg');
/** Tools report these on either scale, and values below 1 out of 100 are common. */
const OVERLAPS = anyWord('bleu chrf rouge rougel rougelsum meteor');
const RATINGS = anyWord('score rating grade judge reward');
const RATING_MAXIMUMS = [5, 10, 100];
const ONE_WITH_TOLERANCE = 1 + 1e-9;

/** Whether a metric's id implies a quantity such as a cost or a perplexity. A reward is often from 0 to 1. */
export const isQuantity = (metric = '') =>
  inferScaleKind(metric) === 'unbounded' && inferDirection(metric) !== Direction.HigherIsBetter;

/** The smallest interval that contains the values. */
export function rangeOf(values: readonly number[]): Interval {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) {
    if (value < low) low = value;
    if (value > high) high = value;
  }
  return { low, high };
}

/** The range of a score, if its metric's id implies one and all `values` are inside it. */
export function knownBounds(metric = '', values: readonly number[]): Interval | undefined {
  const { low, high } = rangeOf(values);
  if (low < 0 || high > 100 || OPEN_ENDED.test(metric) || isQuantity(metric)) return undefined;
  if (inferScaleKind(metric) === 'proportion' || PROPORTIONS.test(metric))
    return { low: 0, high: high <= ONE_WITH_TOLERANCE ? Math.max(1, high) : 100 };
  return OVERLAPS.test(metric) ? { low: 0, high: 100 } : undefined;
}

/** The range of per-example scores, if it is known or they appear to be on a common scale. */
export function sampleBounds(metric = '', scores: readonly number[]): Interval | undefined {
  const { low, high } = rangeOf(scores);
  if (low < 0 || OPEN_ENDED.test(metric) || isQuantity(metric)) return undefined;
  if (high <= ONE_WITH_TOLERANCE) return { low: 0, high: Math.max(1, high) };
  const isRating = RATINGS.test(metric) || (high <= 10 && scores.every(Number.isInteger));
  const maximum = isRating ? RATING_MAXIMUMS.find((top) => high <= top) : undefined;
  return knownBounds(metric, scores) ?? (maximum ? { low: 0, high: maximum } : undefined);
}

/** The possible differences between two scores with these bounds. */
export const differenceBounds = ({ low, high }: Interval): Interval => ({
  low: low - high,
  high: high - low,
});

export function clip(interval: Interval, bounds: Interval | undefined): Interval {
  if (!bounds) return interval;
  const clamp = (end: number) => Math.max(bounds.low, Math.min(end, bounds.high));
  return { low: clamp(interval.low), high: clamp(interval.high) };
}

/** The smallest interval that contains both. */
export const hull = (a: Interval, b: Interval = a): Interval => ({
  low: Math.min(a.low, b.low),
  high: Math.max(a.high, b.high),
});

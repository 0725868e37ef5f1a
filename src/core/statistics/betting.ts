import type { Interval } from '../../../api-models/typescript/axios/models';
import { average } from './average';
import { bisect } from './bisect';

// Tests by betting (Waudby-Smith and Ramdas, JRSS B, 2024), for scores from 0 to 1. Unlike an ordinary
// interval, these stay valid if they are read after every example, and are wider for that reason.

const STAKES = Array.from({ length: 8 }, (_, k) => 0.9 * 0.6 ** k);

/**
 * The wealth from betting that the mean is above `threshold`. If it is not, the chance that the wealth ever
 * reaches K is at most 1 / K. With `population`, the scores are drawn without replacement from that many, and
 * the bet is on the mean of all of them. Only then does their order matter.
 */
export function bettingWealth(scores: readonly number[], threshold: number, population?: number): number {
  let total = 0;
  const returns = scores.map((score, index) => {
    const expected = population ? (population * threshold - total) / (population - index) : threshold;
    total += score;
    return expected > 0 ? score / expected - 1 : 0;
  });
  if (population && total > population * threshold) return Infinity;
  return average(
    STAKES.map((stake) => Math.exp(returns.reduce((log, gain) => log + Math.log1p(stake * gain), 0))),
  );
}

/** The means that betting does not rule out, at the level `1 - alpha`. */
export function bettingInterval(
  scores: readonly number[],
  { alpha = 0.05, population }: { alpha?: number; population?: number } = {},
): Interval {
  const lowEnd = (values: readonly number[]) =>
    bisect((mean) => bettingWealth(values, mean, population) >= 2 / alpha, 0, 1, 32);
  return { low: lowEnd(scores), high: 1 - lowEnd(scores.map((score) => 1 - score)) };
}

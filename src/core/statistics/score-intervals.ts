import type { Interval } from '../../../api-models/typescript/axios/models';
import { bisect } from './bisect';
import { hasEqualWeights, type Unit, weightedMean } from './clusters';

// A score interval tests each possible mean with the variance that the scores would have if it were true.
// The observed variance is too small whenever a rare outcome happens not to occur. `z` is a normal quantile.

/** Tango's interval for a paired difference of proportions (Statistics in Medicine, 1998). */
export function tangoInterval(gains: number, losses: number, n: number, z: number): Interval {
  function isPlausible(delta: number): boolean {
    const linear = -gains - losses + (2 * n - gains + losses) * delta;
    const discriminant = Math.max(0, linear ** 2 + 8 * n * losses * delta * (1 - delta));
    const lossRate = (Math.sqrt(discriminant) - linear) / (4 * n);
    return (gains - losses - n * delta) ** 2 <= z ** 2 * n * (2 * lossRate + delta * (1 - delta));
  }
  const observed = (gains - losses) / n;
  return { low: bisect(isPlausible, observed, -1), high: bisect(isPlausible, observed, 1) };
}

/**
 * The score interval for the mean of bounded values. It equals Wilson's interval if they are 0 or 1, and
 * Tango's if they are -1, 0 or 1.
 *
 * The likeliest distribution with mean m gives each value x the probability 1 / (n * (1 + λ * (x - m))), and
 * puts any remainder on a bound (Owen's empirical likelihood). Its variance is (mean - m) / λ, so the squared
 * score statistic is n * λ * (mean - m). So m is rejected if its λ is beyond the one at which that equals z².
 */
export function boundedMeanInterval(units: readonly Unit[], bounds: Interval, z: number): Interval {
  const mean = weightedMean(units);
  const totalWeight = units.reduce((total, { weight }) => total + weight, 0);
  // An unseen unit is assumed to weigh as much as the unit of a typical example.
  const unseenWeight = units.reduce((total, { weight }) => total + weight ** 2, 0) / totalWeight;
  // A few heavy units say little about their own variance, so z becomes nearly the t quantile for Kish's count.
  const df = Math.max(1, totalWeight / unseenWeight - 1);
  const critical = hasEqualWeights(units) ? z : z + (z ** 3 + z) / (4 * df);
  function endTowards(bound: number): number {
    function isPlausible(m: number): boolean {
      if (m === mean) return true;
      const lambda = critical ** 2 / (totalWeight * (mean - m));
      if (1 + lambda * unseenWeight * (bound - m) <= 0) return true;
      let slope = 0;
      for (const { value, weight } of units) {
        const step = lambda * weight * (value - m);
        if (step <= -1) return true;
        slope += step / (1 + step);
      }
      return slope <= 0;
    }
    return bisect(isPlausible, mean, bound, 36);
  }
  return { low: endTowards(bounds.low), high: endTowards(bounds.high) };
}

/** A score with its confidence interval. */
export type ScoreWithInterval = Interval & { value: number };

/**
 * The interval for `a - b`, from the intervals of two independent scores (Zou and Donner, Statistics in
 * Medicine, 2008). With Wilson's intervals, this is Newcombe's interval.
 */
export const combineIntervals = (a: ScoreWithInterval, b: ScoreWithInterval): Interval => ({
  low: a.value - b.value - Math.hypot(a.value - a.low, b.high - b.value),
  high: a.value - b.value + Math.hypot(a.high - a.value, b.value - b.low),
});

import type { Interval } from '../../../api-models/typescript/axios/models';
import { bisect } from '../statistics/bisect';
import { hull } from '../statistics/bounds';
import { criticalValue, twoSidedP } from '../statistics/distributions';
import type { TestResult } from '../statistics/tests';

export const includesZero = ({ low, high }: Interval) => low <= 0 && high >= 0;

/**
 * Widens the interval of a z-test or t-test to contain a score interval, which is given for any normal
 * quantile. The standard error grows in proportion. If only the score interval includes 0, it supplies the
 * p-value too, so that the p-value and the interval agree.
 */
export function widen(result: TestResult, scoreInterval: (z: number) => Interval, alpha: number): TestResult {
  const z = criticalValue(alpha);
  const ci = hull(result.ci, scoreInterval(z));
  const stderr = (ci.high - ci.low) / (2 * criticalValue(alpha, result.df));
  if (result.p_value >= alpha || !includesZero(ci)) return { ...result, ci, stderr };
  const largestZ = bisect((quantile) => !includesZero(scoreInterval(quantile)), 0, z, 20);
  return { ...result, ci, stderr, p_value: twoSidedP(largestZ) };
}

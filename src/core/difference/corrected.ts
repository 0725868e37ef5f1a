import { StatisticalTest } from '../../../api-models/typescript/axios/models';
import type { Evidence } from '../evidence';
import { isCorrected, Z_95 } from '../interval';
import { twoSidedP } from '../statistics/distributions';
import { gateInterval } from '../statistics/precision';
import { combineIntervals } from '../statistics/score-intervals';
import { directionSign, type TestOutcome } from './outcome';

/**
 * Tests a difference from the two scores' intervals, as if they were independent. Returns `undefined` unless a score is
 * corrected for its judge's errors.
 */
export function testCorrected(
  baseline: Evidence,
  candidate: Evidence,
  alpha: number,
): TestOutcome | undefined {
  if (!isCorrected(baseline) && !isCorrected(candidate)) return undefined;
  function intervalAt(level: number) {
    const [before, after] = [gateInterval(baseline, level), gateInterval(candidate, level)];
    return (
      before &&
      after &&
      combineIntervals({ ...after, value: candidate.value }, { ...before, value: baseline.value })
    );
  }
  const [ci, usual] = [intervalAt(alpha), intervalAt(0.05)];
  if (!ci || !usual) return { note: 'A score has no interval, so the difference cannot be tested.' };
  const delta = candidate.value - baseline.value;
  const margins = delta && delta / (delta - (delta > 0 ? usual.low : usual.high));
  // Beyond 95%, a gain must clear the widened interval. That caution must not excuse a loss.
  const isGain = delta * directionSign(candidate) > 0;
  return {
    test: StatisticalTest.Z,
    ci,
    p_value: twoSidedP(Z_95 * (isGain ? Math.min(margins, Math.sqrt(margins)) : margins)),
    stderr: (usual.high - usual.low) / (2 * Z_95),
    note: 'The test uses the corrected scores, so it is not paired.',
  };
}

import type { Evidence } from '../../src/core/evidence';
import { sum } from '../../src/core/statistics/average';
import { isBinary } from '../../src/core/statistics/samples';
import { meanWithStderr } from '../../src/core/statistics/tests';

const Z = 1.959964;

const scoresOf = ({ samples = [] }: Evidence) => samples.map(({ value }) => value);

function singleWidth(result: Evidence): number {
  const { value, stderr = 0, n = 0 } = result;
  if (!isBinary(scoresOf(result))) return 2 * Z * stderr;
  return (2 * Z * Math.sqrt(n * value * (1 - value) + Z ** 2 / 4)) / (n + Z ** 2);
}

/**
 * The width of the interval in EvalGuard 0.1.0, for 1,000 examples or more: Wilson's for a count, Agresti and
 * Min's for paired scores of 0 or 1, and otherwise the normal interval. Its t quantiles and small-count
 * adjustment are left out, which can only make this width smaller.
 */
export function referenceWidth(baseline: Evidence | undefined, candidate: Evidence): number {
  if (!baseline) return singleWidth(candidate);
  const [before, after] = [scoresOf(baseline), scoresOf(candidate)];
  if (!after.length || baseline.samples?.[0]?.example_id !== candidate.samples?.[0]?.example_id) {
    const variance = ({ stderr = 0, n = 1 }: Evidence) => (stderr ** 2 * (n - 1)) / n;
    return 2 * Z * Math.sqrt(variance(baseline) + variance(candidate));
  }
  const changes = after.map((value, index) => value - (before[index] ?? 0));
  if (!isBinary(before) || !isBinary(after)) return 2 * Z * meanWithStderr(changes).stderr;
  const n = changes.length + 2;
  return (2 * Z * Math.sqrt(sum(changes.map(Math.abs)) + 1 - sum(changes) ** 2 / n)) / n;
}

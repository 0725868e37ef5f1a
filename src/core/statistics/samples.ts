import type { Evidence } from '../evidence';
import { type Estimate, isCorrected } from '../interval';
import { average } from './average';
import { toUnits, unitMean, weightedMean } from './clusters';
import { meanWithStderr } from './tests';

/** A score, with its per-example scores if there are any. */
export type SampledEstimate = Estimate & Pick<Evidence, 'samples' | 'sliceOf'>;

/** The scores that show a result's scale. A slice with only low scores still has the scale of its whole result. */
export const scoresForScale = ({ sliceOf }: SampledEstimate, values: number[]) =>
  sliceOf ? [...values, sliceOf.range.low, sliceOf.range.high] : values;

export const isBinary = (values: readonly number[]) => values.every((value) => value === 0 || value === 1);

/**
 * Returns the per-example scores, unless some are missing or the result is not their weighted mean (a
 * perplexity, for example). `n` may count examples or clusters. A metric computed on a subset has fewer
 * samples than the task's `n`, so in that case the standard error must match too.
 */
export function completeSampleValues({
  samples = [],
  value,
  stderr,
  n = samples.length,
  calibration,
}: SampledEstimate): number[] | undefined {
  // The samples of a corrected score are the judge's verdicts, even if their mean happens to equal it.
  if (samples.length < 2 || isCorrected({ calibration })) return undefined;
  const values = samples.map((sample) => sample.value);
  // Allow for a score rounded to four decimals, without treating all very small scores as equal.
  const tolerance = Math.min(1e-4 * Math.max(1, Math.abs(value)), average(values.map(Math.abs)) / 20);
  if (!(Math.abs(weightedMean(samples) - value) <= tolerance)) return undefined;
  if (samples.length === n) return values;
  const units = toUnits(samples);
  const matchesStderr = [meanWithStderr(values), unitMean(units)].some(
    (mean) => stderr && Math.abs(mean.stderr - stderr) <= stderr * 1e-6,
  );
  return units.length === n || matchesStderr ? values : undefined;
}

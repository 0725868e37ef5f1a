import type { Metric, ThresholdRange } from '../../api-models/typescript/axios/models';

const wordsOf = (id: string) => id.toLowerCase().split(/[^a-z0-9]+/);

const SHARES = 'acc accuracy em exact f1 precision recall pass pct percent rate toxicity'.split(' ');
const UNBOUNDED = (
  'ppl perplexity bits bpb loss nll mae mse rmse likelihood latency duration seconds cost tokens count ' +
  'reward elo'
).split(' ');

// A policy may end at 1.01 or 101 to take in a perfect score, since `max` is exclusive.
const HEADROOM = 1.1;
const ONE = 1 + 1e-6;

function natureOf({ id, type }: Metric): 'share' | 'unbounded' | 'unknown' {
  const isAmong = (names: string[]) => wordsOf(id).some((word) => names.includes(word));
  if (type === 'count' || type === 'time') return 'unbounded';
  if (isAmong(SHARES)) return 'share';
  if (isAmong(UNBOUNDED)) return 'unbounded';
  return type === 'percentage' ? 'share' : 'unknown';
}

/** Why ranges cannot judge a value, where one may run from 0 to 1 and the other from 0 to 100. */
export function scaleDoubt(
  value: number,
  ranges: readonly ThresholdRange[],
  metric: Metric,
): string | undefined {
  const nature = natureOf(metric);
  const top = ranges.reduce((most, { min = 0, max = 0 }) => Math.max(most, Math.abs(min), Math.abs(max)), 0);
  if (nature === 'unbounded' || top === 0) return undefined;

  const isAboveOne = Math.abs(value) > ONE;
  if (top <= HEADROOM) {
    return isAboveOne
      ? "The policy's ranges are on a scale of 0 to 1, and the value is beyond it. If it is a percentage, write the ranges from 0 to 100."
      : undefined;
  }
  const isPercent = top <= 100 * HEADROOM && (nature === 'share' || top > 10 * HEADROOM);
  if (!isPercent || isAboveOne) return undefined;
  // Only 0 is the same on both scales: 0.4 may be 40% or a true 0.4%.
  return value === 0
    ? undefined
    : "The policy's ranges are on a scale of 0 to 100, and the value may be on one of 0 to 1. If it is, write the ranges from 0 to 1.";
}

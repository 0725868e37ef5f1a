import { bisect } from './bisect';
import { criticalValue } from './distributions';

/** One example's contribution to a test of a change. */
interface Noise {
  /** The variance of the difference if nothing changed. */
  nullVariance: number;
  /** The variance of the difference with the change. */
  variance: number;
  /** The continuity correction of an exact test. */
  correction?: number;
}

/** How two runs are compared. */
export interface Design {
  noise(change: number): Noise;
  /** The largest change that the scores allow. */
  largestChange: number;
}

const ALPHA = 0.05;

/** Two independent runs of a score with this variance for each example. */
export const unpairedMeans = (variance: number, largestChange = Infinity): Design => ({
  noise: () => ({ nullVariance: 2 * variance, variance: 2 * variance }),
  largestChange,
});

/**
 * Two independent runs scored 0 or `scale` (Fleiss, Levin and Paik, without a continuity correction). The change is
 * towards the middle of the scale, which is the harder direction.
 */
export const unpairedCounts = (value: number, scale = 1): Design => {
  const start = Math.min(value, scale - value);
  const varianceAt = (mean: number) => mean * (scale - mean);
  return {
    noise: (change) => ({
      nullVariance: 2 * varianceAt(start + change / 2),
      variance: varianceAt(start) + varianceAt(start + change),
    }),
    largestChange: scale - start,
  };
};

/**
 * Paired scores of 0 or 1, of which the share `flipped` differ (Connor, Biometrics 1987). McNemar's exact test needs
 * the continuity correction. A change flips at least its own share of the examples.
 */
export const pairedCounts = (flipped: number): Design => ({
  noise(change) {
    const share = Math.max(flipped, change);
    return { nullVariance: share, variance: share - change ** 2, correction: 1 };
  },
  largestChange: 1,
});

/** Paired scores whose changes have this variance. With a known `range`, a change may come from rare, large ones. */
export const pairedMeans = (observed: number, range?: number): Design => ({
  noise(change) {
    const rare = change * (range ?? 0);
    return { nullVariance: Math.max(observed, rare), variance: Math.max(observed, rare - change ** 2) };
  },
  largestChange: range ?? Infinity,
});

function sampleSize({ noise }: Design, change: number, power: number): number {
  const { nullVariance, variance, correction = 0 } = noise(change);
  const spread =
    criticalValue(ALPHA) * Math.sqrt(nullVariance) + criticalValue(2 * (1 - power)) * Math.sqrt(variance);
  // Solves change * n - correction = spread * sqrt(n).
  return ((spread + Math.sqrt(spread ** 2 + 4 * change * correction)) / (2 * change)) ** 2;
}

/** The examples in each run with which a two-sided test at 5% finds `change` with probability `power`. */
export const examplesToDetect = (design: Design, change: number, power: number) =>
  Math.max(2, Math.ceil(sampleSize(design, change, power)));

/** The smallest change that `n` examples detect. Returns `undefined` if no possible change is large enough. */
export function detectableChange(design: Design, n: number, power: number): number | undefined {
  // Without bounds the noise is constant, so the size falls with the square of the change.
  if (design.largestChange === Infinity) return Math.sqrt(sampleSize(design, 1, power) / n);
  const isDetected = (change: number) => sampleSize(design, change, power) <= n;
  return isDetected(design.largestChange) ? bisect(isDetected, design.largestChange, 0) : undefined;
}

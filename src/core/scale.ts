import type { Metric, ThresholdRange } from '../../api-models/typescript/axios/models';
import { inferScaleKind, type ScaleKind } from './metric-vocabulary';

// `max` is exclusive, so a policy may end at 1.01 or 101 to include a perfect score.
const HEADROOM = 1.1;
const ONE_WITH_TOLERANCE = 1 + 1e-6;

function scaleKind({ id, type }: Metric): ScaleKind | undefined {
  if (type === 'count' || type === 'time') return 'unbounded';
  return inferScaleKind(id) ?? (type === 'percentage' ? 'proportion' : undefined);
}

/** Returns a message if the value and the ranges may use different scales (0 to 1 and 0 to 100). */
export function scaleMismatch(
  value: number,
  ranges: readonly ThresholdRange[],
  metric: Metric,
): string | undefined {
  const kind = scaleKind(metric);
  const largestBound = ranges.reduce(
    (largest, { min = 0, max = 0 }) => Math.max(largest, Math.abs(min), Math.abs(max)),
    0,
  );
  if (kind === 'unbounded' || largestBound === 0) return undefined;

  const isAboveOne = Math.abs(value) > ONE_WITH_TOLERANCE;
  if (largestBound <= HEADROOM) {
    return isAboveOne
      ? "The policy's ranges are on a scale of 0 to 1, but the value is outside that scale. If the value is a percentage, write the ranges from 0 to 100."
      : undefined;
  }
  const isPercent = largestBound <= 100 * HEADROOM && (kind === 'proportion' || largestBound > 10 * HEADROOM);
  if (!isPercent || isAboveOne) return undefined;
  // Only 0 means the same on both scales: 0.4 could be 40% or 0.4%.
  return value === 0
    ? undefined
    : "The policy's ranges are on a scale of 0 to 100, but the value may be on a scale of 0 to 1. If so, write the ranges from 0 to 1.";
}

import type { Metric, ThresholdRange } from '../../api-models/typescript/axios/models';
import { inferScaleKind, type ScaleKind } from './metric-vocabulary';

// A policy may end at 1.01 or 101 to take in a perfect score, since `max` is exclusive.
const HEADROOM = 1.1;
const ONE = 1 + 1e-6;

function scaleKind({ id, type }: Metric): ScaleKind | undefined {
  if (type === 'count' || type === 'time') return 'unbounded';
  return inferScaleKind(id) ?? (type === 'percentage' ? 'proportion' : undefined);
}

/** Why ranges cannot judge a value, where one may run from 0 to 1 and the other from 0 to 100. */
export function scaleDoubt(
  value: number,
  ranges: readonly ThresholdRange[],
  metric: Metric,
): string | undefined {
  const kind = scaleKind(metric);
  const top = ranges.reduce((most, { min = 0, max = 0 }) => Math.max(most, Math.abs(min), Math.abs(max)), 0);
  if (kind === 'unbounded' || top === 0) return undefined;

  const isAboveOne = Math.abs(value) > ONE;
  if (top <= HEADROOM) {
    return isAboveOne
      ? "The policy's ranges are on a scale of 0 to 1, and the value is beyond it. If it is a percentage, write the ranges from 0 to 100."
      : undefined;
  }
  const isPercent = top <= 100 * HEADROOM && (kind === 'proportion' || top > 10 * HEADROOM);
  if (!isPercent || isAboveOne) return undefined;
  // Only 0 is the same on both scales: 0.4 may be 40% or a true 0.4%.
  return value === 0
    ? undefined
    : "The policy's ranges are on a scale of 0 to 100, and the value may be on one of 0 to 1. If it is, write the ranges from 0 to 1.";
}

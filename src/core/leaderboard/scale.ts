import { Direction, type Metric } from '../../../api-models/typescript/axios/models';
import { isProportion } from '../interval';
import { knownBounds, rangeOf, sampleBounds } from '../statistics/bounds';

/** The top of the scale, 1 or 100, if the values are proportions. */
function proportionMaximum(values: readonly number[], { id, type }: Metric): number | undefined {
  const { low, high } = rangeOf(values);
  if (type === 'count' || type === 'time' || low < 0 || high > 100) return undefined;
  if (isProportion({ value: high })) return type === 'percentage' || sampleBounds(id, values) ? 1 : undefined;
  return type === 'percentage' ? 100 : knownBounds(id, values)?.high;
}

/** Values are halved first, so that very large scores cannot overflow. */
const linearScale = (zero: number, best: number) => (value: number) =>
  best === zero ? 100 : value === zero ? 0 : ((value / 2 - zero / 2) / (best / 2 - zero / 2)) * 100;

/** Returns a function that scales a column's values so that the best is 100. */
export function columnScale(values: readonly number[], metric: Metric): (value: number) => number {
  const { low, high } = rangeOf(values);
  if (metric.direction !== Direction.LowerIsBetter) return linearScale(Math.min(0, low), high);
  const maximum = proportionMaximum(values, metric);
  if (maximum !== undefined) return linearScale(Math.max(maximum, high), low);
  // The end of an interval can be 0 or less, where the ratio has no meaning.
  return low > 0 ? (value) => (low / Math.max(value, low / 2)) * 100 : linearScale(high, low);
}

export function median(values: readonly number[]): number {
  const sorted = Float64Array.from(values).sort();
  const half = (index: number) => (sorted[Math.floor(index)] ?? 0) / 2;
  return half((sorted.length - 1) / 2) + half(sorted.length / 2);
}

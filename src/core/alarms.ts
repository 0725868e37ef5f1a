import type { Alarm, Extrapolation } from '../../api-models/typescript/axios/models';
import { groupBy } from '../shared/collections';
import { compareText } from '../shared/text';
import { average } from './statistics/average';

type AlarmThreshold = Pick<Alarm, 'direction' | 'threshold'>;

/** A complete result, with the date of its report. */
export interface DatedValue {
  model_id: string;
  filter: string;
  created_at: string;
  value: number;
}

const DAY_MS = 86_400_000;
const MIN_DAYS = 3;
/** The latest timestamp that RFC 3339 can represent. */
const MAX_TIMESTAMP = Date.parse('9999-12-31T23:59:59Z');

export const breachesThreshold = ({ direction, threshold }: AlarmThreshold, value: number) =>
  direction === 'above' ? value > threshold : value < threshold;

function predictCrossing(
  { direction, threshold }: AlarmThreshold,
  series: DatedValue[],
): Extrapolation | undefined {
  const points = series.map(({ created_at, value }) => ({ time: Date.parse(created_at), value }));
  // Undated reports get their upload time, and a trend fitted over a few seconds would be meaningless.
  if (new Set(points.map(({ time }) => Math.floor(time / DAY_MS))).size < MIN_DAYS) return undefined;
  // An alarm that has already triggered has no future crossing to predict.
  const latest = points.reduce((a, b) => (b.time > a.time ? b : a));
  if (breachesThreshold({ direction, threshold }, latest.value)) return undefined;
  const meanTime = average(points.map(({ time }) => time));
  const meanValue = average(points.map(({ value }) => value));
  const slope =
    average(points.map(({ time, value }) => (time - meanTime) * (value - meanValue))) /
    average(points.map(({ time }) => (time - meanTime) ** 2));
  if (!breachesThreshold({ direction, threshold: 0 }, slope)) return undefined;
  const crossesAt = Math.round(meanTime + (threshold - meanValue) / slope);
  if (!(crossesAt <= MAX_TIMESTAMP && points.every(({ time }) => time < crossesAt))) return undefined;
  return {
    crosses_at: new Date(crossesAt).toISOString(),
    slope_per_day: slope * DAY_MS,
    result_count: points.length,
  };
}

/**
 * Predicts when a least-squares line through one model's results crosses the threshold. If there are several
 * filters, returns the earliest crossing.
 */
export function extrapolate(limit: AlarmThreshold, results: DatedValue[]): Extrapolation | undefined {
  if (new Set(results.map(({ model_id }) => model_id)).size > 1) return undefined;
  return [...groupBy(results, ({ filter }) => filter).values()]
    .flatMap((series) => predictCrossing(limit, series) ?? [])
    .sort((a, b) => compareText(a.crosses_at, b.crosses_at))[0];
}

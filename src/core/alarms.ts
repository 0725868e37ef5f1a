import type { Alarm, Extrapolation } from '../../api-models/typescript/axios/models';
import { groupBy } from '../shared/collections';
import { compareText } from '../shared/text';
import { average } from './statistics/average';

type Limit = Pick<Alarm, 'direction' | 'threshold'>;

/** A complete result, with the date of its report. */
export interface DatedValue {
  model_id: string;
  filter: string;
  created_at: string;
  value: number;
}

const DAY_MS = 86_400_000;
const MIN_DAYS = 3;
/** The last moment that RFC 3339 can write. */
const LATEST = Date.parse('9999-12-31T23:59:59Z');

export const isPast = ({ direction, threshold }: Limit, value: number) =>
  direction === 'above' ? value > threshold : value < threshold;

function crossing({ direction, threshold }: Limit, series: DatedValue[]): Extrapolation | undefined {
  const points = series.map(({ created_at, value }) => ({ time: Date.parse(created_at), value }));
  // Undated reports are dated by their upload, and a line through a few seconds would mean nothing.
  if (new Set(points.map(({ time }) => Math.floor(time / DAY_MS))).size < MIN_DAYS) return undefined;
  // An alarm that has gone off has nothing left to cross.
  const latest = points.reduce((a, b) => (b.time > a.time ? b : a));
  if (isPast({ direction, threshold }, latest.value)) return undefined;
  const meanTime = average(points.map(({ time }) => time));
  const meanValue = average(points.map(({ value }) => value));
  const slope =
    average(points.map(({ time, value }) => (time - meanTime) * (value - meanValue))) /
    average(points.map(({ time }) => (time - meanTime) ** 2));
  if (!isPast({ direction, threshold: 0 }, slope)) return undefined;
  const crossesAt = Math.round(meanTime + (threshold - meanValue) / slope);
  if (!(crossesAt <= LATEST && points.every(({ time }) => time < crossesAt))) return undefined;
  return {
    crosses_at: new Date(crossesAt).toISOString(),
    slope_per_day: slope * DAY_MS,
    result_count: points.length,
  };
}

/** Where the least-squares line of one model's results meets the threshold. Of several filters, the first to do so. */
export function extrapolate(limit: Limit, results: DatedValue[]): Extrapolation | undefined {
  if (new Set(results.map(({ model_id }) => model_id)).size > 1) return undefined;
  return [...groupBy(results, ({ filter }) => filter).values()]
    .flatMap((series) => crossing(limit, series) ?? [])
    .sort((a, b) => compareText(a.crosses_at, b.crosses_at))[0];
}

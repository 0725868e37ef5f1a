import type { Impact, Interval } from '../../api-models/typescript/axios/models';

/** Formats a number with four decimals, or with more if a small score would otherwise appear as 0. */
export function formatNumber(value: number): string {
  const size = Math.abs(value);
  if (size >= 1e9 || (size > 0 && size < 1e-6)) return value.toExponential(2);
  if (size > 0 && size < 0.001) return value.toPrecision(2);
  return value.toFixed(size >= 1000 ? 1 : 4);
}

export const formatInterval = (ci: Interval | undefined) =>
  ci ? `${formatNumber(ci.low)} to ${formatNumber(ci.high)}` : '';

export const impactLabel = (impact: Impact | undefined) => enumLabel(impact ?? 'unjudged');

export const formatSigned = (value: number) => `${value > 0 ? '+' : ''}${formatNumber(value)}`;

/** Converts an API enum value, such as `no_clear_difference`, to display text. */
export const enumLabel = (value: string) => value.replaceAll('_', ' ');

/** Counts how often each value in `order` occurs in `values`, such as `1 fail, 2 pass`. */
export const formatCounts = (order: readonly string[], values: readonly string[]) =>
  order
    .flatMap((value) => {
      const { length } = values.filter((each) => each === value);
      return length ? `${length} ${enumLabel(value)}` : [];
    })
    .join(', ');

export const formatP = (p: number | undefined) =>
  p === undefined ? '' : p < 0.0001 ? '<0.0001' : p.toFixed(4);

/** A note on the differences in setup that the caller allowed, if there were any. */
export const allowedDifferencesNote = (names: readonly string[] = []) =>
  names.length ? [`Compared although these settings differ, as requested: ${names.join(', ')}.`] : [];

import type { Impact, Interval } from '../../api-models/typescript/axios/models';

/** Four decimals, or more where those would show a small score as 0. */
export function formatNumber(value: number): string {
  const size = Math.abs(value);
  if (size >= 1e9 || (size > 0 && size < 1e-6)) return value.toExponential(2);
  if (size > 0 && size < 0.001) return value.toPrecision(2);
  return value.toFixed(size >= 1000 ? 1 : 4);
}

export const formatInterval = (ci: Interval | undefined) =>
  ci ? `${formatNumber(ci.low)} to ${formatNumber(ci.high)}` : '';

export const impactLabel = (impact: Impact | undefined) => inWords(impact ?? 'unjudged');

export const formatSigned = (value: number) => `${value > 0 ? '+' : ''}${formatNumber(value)}`;

/** A word of the contract, such as `no_clear_difference`, as it is read. */
export const inWords = (word: string) => word.replaceAll('_', ' ');

/** How often each word of `order` is among `words`, such as `1 fail, 2 pass`. */
export const countWords = (order: readonly string[], words: readonly string[]) =>
  order
    .flatMap((word) => {
      const { length } = words.filter((each) => each === word);
      return length ? `${length} ${inWords(word)}` : [];
    })
    .join(', ');

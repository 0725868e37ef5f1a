// What a number in a sheet means, given its number format (ECMA-376, part 1, 18.8.30 and 18.8.31).

export type NumberKind = 'number' | 'date' | 'time' | 'percentSign';

const DAY_SECONDS = 86_400;
const MAX_CODE_LENGTH = 255;
/** The serial number of 10000-01-01. */
const DATE_LIMIT = 2_958_466;
const LITERALS = /"[^"]*"|[\\_*].|\[(?!(?:h+|m+|s+)\])[^\]]*\]/gi;

function builtInKind(id: number): NumberKind {
  const isIn = (first: number, last: number) => id >= first && id <= last;
  if (isIn(18, 21) || isIn(32, 33) || isIn(45, 47)) return 'time';
  return isIn(14, 22) || isIn(27, 36) || isIn(50, 58) ? 'date' : 'number';
}

export function numberKind(id: number, code: string | undefined): NumberKind {
  if (code === undefined) return builtInKind(id);
  const start = code.slice(0, MAX_CODE_LENGTH);
  const symbols = start.replace(LITERALS, '');
  if (/[hs]/i.test(symbols) && !/[yd]/i.test(symbols)) return 'time';
  if (/[ymd]/i.test(symbols)) return 'date';
  // A real percent format stores 0.575. One that only appends the sign stores 57.5.
  return !symbols.includes('%') && /\\%|"\s?%"/.test(start) ? 'percentSign' : 'number';
}

/** Dates and times become text, so that they are never taken for scores. */
export function formatNumber(value: number, kind: NumberKind, startsIn1904: boolean): number | string {
  if (kind === 'percentSign') return `${value}%`;
  if (kind === 'number' || value < 0 || value >= DATE_LIMIT) return value;
  const seconds = Math.round(value * DAY_SECONDS);
  if (kind === 'time')
    return [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60]
      .map((part) => String(part).padStart(2, '0'))
      .join(':');
  // Excel counts 29 February 1900, which did not exist, as day 60.
  const epoch = startsIn1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, value < 60 ? 31 : 30);
  return new Date(epoch + seconds * 1000).toISOString().replace(/(?:T00:00:00)?\.000Z$/, '');
}

import type {
  ComparisonRow,
  HistoryPoint,
  Interval,
  MetricResult,
} from '../../../api-models/typescript/axios/models';
import { formatNumber, impactLabel } from '../words';
import { type Content, html } from './html';
import { toneOf } from './parts';

// Positions across are percentages, so that a chart fills any width and its text keeps its size.

/** An interval around some values, with a share of its width to spare on each side. */
function around(values: readonly number[], spare: number): Interval {
  const [low, high] = [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
  const margin = (high - low || Math.abs(high) || 1) * spare;
  return { low: low - margin, high: high + margin };
}

/** How far along an interval a value lies, from 0 to 100. */
const along = (value: number, { low, high }: Interval) =>
  Number((Math.max(0, Math.min(1, (value - low) / (high - low) || 0)) * 100).toFixed(2));

const brief = (value: number) => String(Number(value.toPrecision(4)));

const endsOf = ({ ci }: { ci?: Interval }) => (ci ? [ci.low, ci.high] : []);

/** A value with its interval, across. */
function marker(value: number, ci: Interval | undefined, span: Interval, y: number): Content {
  const [left, right] = endsOf({ ci }).map((end) => along(end, span));
  return [
    ci &&
      html`<line x1="${left}%" x2="${right}%" y1="${y}" y2="${y}"/>${[left, right].map((x) => html`<line x1="${x}%" x2="${x}%" y1="${y - 5}" y2="${y + 5}"/>`)}`,
    html`<circle cx="${along(value, span)}%" cy="${y}" r="4.5"/>`,
  ];
}

const MIN_LABEL_GAP = 9;

/** A policy's ranges as a bar, each named, with the value and its interval on it. */
export function rangeBar({ value, ci, thresholds = [], evaluation }: MetricResult): Content {
  const bounds = [...new Set(thresholds.flatMap(({ min, max }) => [min ?? [], max ?? []].flat()))].sort(
    (a, b) => a - b,
  );
  const isShare = [value, ...bounds].every((number) => number >= 0 && number <= 1);
  const span = isShare ? { low: 0, high: 1 } : around([value, ...bounds, ...endsOf({ ci })], 0.12);
  // A name or a bound that does not fit is left to the legend.
  const ranges = thresholds.map(({ impact, min = span.low, max = span.high }) => {
    const [left, right] = [along(min, span), along(max, span)];
    const room = (right - left) / impactLabel(impact).length;
    return html`<svg x="${left}%" width="${(right - left).toFixed(2)}%" height="42" class="${toneOf(impact)}"><title>${impactLabel(impact)}</title><rect width="100%" height="42" rx="5"/>${room > 0.8 && html`<text x="4" y="15"${room < 2.1 && html` class="tight"`}>${impactLabel(impact)}</text>`}</svg>`;
  });
  let last = -Infinity;
  const ticks = (isShare ? [...new Set([0, ...bounds, 1])] : bounds).map((bound) => {
    const x = along(bound, span);
    if (x - last < MIN_LABEL_GAP) return undefined;
    last = x;
    return html`<text class="soft" x="${x}%" y="56" text-anchor="${x === 0 ? 'start' : x === 100 ? 'end' : 'middle'}">${brief(bound)}</text>`;
  });
  const legend = thresholds
    .toSorted(({ min: a = -Infinity }, { min: b = -Infinity }) => a - b)
    .map(
      ({ impact, min, max }) =>
        `${impactLabel(impact)} ${min === undefined ? `below ${max}` : max === undefined ? `from ${min}` : `${min} to ${max}`}`,
    );
  const label = `${formatNumber(value)} lies in a range of ${impactLabel(evaluation?.impact)} impact`;
  return html`<svg class="wide" height="60" role="img" aria-label="${label}">${ranges}${ticks}${marker(value, ci, span, 29)}</svg><p class="soft">${legend.join(' · ')}</p>`;
}

/** Draws each row's difference against zero, with a gain to the right. Shares have one scale, and any other row its own. */
export function forestPlotter(rows: readonly ComparisonRow[]): (row: ComparisonRow) => Content {
  const reachOf = (row: ComparisonRow) => Math.max(...[row.delta, ...endsOf(row)].map(Math.abs));
  const isShare = ({ baseline, candidate }: ComparisonRow) =>
    Math.max(Math.abs(baseline), Math.abs(candidate)) <= 1;
  const shared = rows.filter(isShare).reduce((most, row) => Math.max(most, reachOf(row)), 0);
  return (row) => {
    const reach = (isShare(row) ? shared : reachOf(row)) * 1.08 || 1;
    const span =
      row.direction === 'lower_is_better' ? { low: reach, high: -reach } : { low: -reach, high: reach };
    return html`<svg class="wide" height="26" role="img" aria-label="A difference of ${formatNumber(row.delta)}"><line class="axis" x1="50%" x2="50%" y1="0" y2="26"/>${marker(row.delta, row.ci, span, 13)}</svg>`;
  };
}

/** One result over time. Each point is a link, and a partial run's is hollow. */
export function historyChart(
  points: readonly HistoryPoint[],
  hrefOf: (point: HistoryPoint) => string,
): Content {
  const values = around(
    points.flatMap((point) => [point.value, ...endsOf(point)]),
    0.08,
  );
  const times = around(
    points.map(({ created_at }) => Date.parse(created_at)),
    0.03,
  );
  const xOf = ({ created_at }: HistoryPoint) => (14 + along(Date.parse(created_at), times) * 0.86).toFixed(2);
  const yOf = (value: number) => (110 - along(value, values)).toFixed(1);
  const complete = points.filter(({ partial }) => !partial);
  const lines = complete.map((point, index) => {
    const from = complete[index - 1];
    return (
      from &&
      html`<line class="trend" x1="${xOf(from)}%" y1="${yOf(from.value)}" x2="${xOf(point)}%" y2="${yOf(point.value)}"/>`
    );
  });
  const marks = points.map((point) => {
    const { ci, partial, value, created_at } = point;
    const label = `${formatNumber(value)} on ${created_at.slice(0, 10)}${partial ? ', a partial run' : ''}`;
    return html`${ci && html`<line x1="${xOf(point)}%" x2="${xOf(point)}%" y1="${yOf(ci.low)}" y2="${yOf(ci.high)}"/>`}<a href="${hrefOf(point)}" aria-label="${label}"><title>${label}</title><circle${partial && html` class="open"`} cx="${xOf(point)}%" cy="${yOf(value)}" r="5"/></a>`;
  });
  const levels = [values.low, values.high].map(
    (level) =>
      html`<line class="axis" x1="14%" x2="100%" y1="${yOf(level)}" y2="${yOf(level)}"/><text class="soft" y="${yOf(level)}" dy="4">${Number(level.toPrecision(3))}</text>`,
  );
  const day = (index: number) => points.at(index)?.created_at.slice(0, 10);
  return html`<svg class="wide" height="132">${levels}<text class="soft" x="14%" y="128">${day(0)}</text><text class="soft" x="100%" y="128" text-anchor="end">${day(-1)}</text>${lines}${marks}</svg>`;
}

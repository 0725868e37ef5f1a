import type {
  ComparisonRow,
  HistoryPoint,
  Interval,
  LeaderboardEntry,
  MetricResult,
} from '../../../api-models/typescript/axios/models';
import { formatNumber, impactLabel } from '../format';
import { describeCalibration } from '../result-marks';
import { type Content, html } from './html';
import { colourClass } from './parts';

// Horizontal positions are percentages, so that a chart fills any width without scaling its text.

/** The range of the values, extended on each side by the fraction `padding` of its width. */
function paddedRange(values: readonly number[], padding: number): Interval {
  const [low, high] = [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
  const margin = (high - low || Math.abs(high) || 1) * padding;
  return { low: low - margin, high: high + margin };
}

/** The position of a value within an interval, from 0 to 100. */
const toPercent = (value: number, { low, high }: Interval) =>
  Number((Math.max(0, Math.min(1, (value - low) / (high - low) || 0)) * 100).toFixed(2));

const formatTick = (value: number) => String(Number(value.toPrecision(4)));

const intervalBounds = ({ ci }: { ci?: Interval }) => (ci ? [ci.low, ci.high] : []);

/** Draws a value with a horizontal error bar. */
function errorBar(value: number, ci: Interval | undefined, span: Interval, y: number): Content {
  const [left, right] = intervalBounds({ ci }).map((end) => toPercent(end, span));
  return [
    ci &&
      html`<line x1="${left}%" x2="${right}%" y1="${y}" y2="${y}"/>${[left, right].map((x) => html`<line x1="${x}%" x2="${x}%" y1="${y - 5}" y2="${y + 5}"/>`)}`,
    html`<circle cx="${toPercent(value, span)}%" cy="${y}" r="4.5"/>`,
  ];
}

const MIN_LABEL_GAP = 9;

/** Draws a policy's ranges as a labelled bar, and marks the value and its interval on it. */
export function rangeBar({ value, ci, thresholds = [], evaluation }: MetricResult): Content {
  const bounds = [...new Set(thresholds.flatMap(({ min, max }) => [min ?? [], max ?? []].flat()))].sort(
    (a, b) => a - b,
  );
  const usesUnitScale = [value, ...bounds].every((number) => number >= 0 && number <= 1);
  const span = usesUnitScale
    ? { low: 0, high: 1 }
    : paddedRange([value, ...bounds, ...intervalBounds({ ci })], 0.12);
  // Labels and bounds that do not fit appear only in the legend.
  const ranges = thresholds.map(({ impact, min = span.low, max = span.high }) => {
    const [left, right] = [toPercent(min, span), toPercent(max, span)];
    const widthPerCharacter = (right - left) / impactLabel(impact).length;
    return html`<svg x="${left}%" width="${(right - left).toFixed(2)}%" height="42" class="${colourClass(impact)}"><title>${impactLabel(impact)}</title><rect width="100%" height="42" rx="5"/>${widthPerCharacter > 0.8 && html`<text x="4" y="15"${widthPerCharacter < 2.1 && html` class="tight"`}>${impactLabel(impact)}</text>`}</svg>`;
  });
  let lastTickX = -Infinity;
  const ticks = (usesUnitScale ? [...new Set([0, ...bounds, 1])] : bounds).map((bound) => {
    const x = toPercent(bound, span);
    if (x - lastTickX < MIN_LABEL_GAP) return undefined;
    lastTickX = x;
    return html`<text class="soft" x="${x}%" y="56" text-anchor="${x === 0 ? 'start' : x === 100 ? 'end' : 'middle'}">${formatTick(bound)}</text>`;
  });
  const legend = thresholds
    .toSorted(({ min: a = -Infinity }, { min: b = -Infinity }) => a - b)
    .map(
      ({ impact, min, max }) =>
        `${impactLabel(impact)} ${min === undefined ? `below ${max}` : max === undefined ? `from ${min}` : `${min} to ${max}`}`,
    );
  const label = `${formatNumber(value)} is in the ${impactLabel(evaluation?.impact)} impact range`;
  return html`<svg class="wide" height="60" role="img" aria-label="${label}">${ranges}${ticks}${errorBar(value, ci, span, 29)}</svg><p class="soft">${legend.join(' · ')}</p>`;
}

type PlottedDifference = Pick<ComparisonRow, 'baseline' | 'candidate' | 'delta' | 'ci' | 'direction'>;

/** The heading of a column of `forestPlotter`'s plots. */
export const FOREST_HEADING = html`<span class="row"><span>← worse</span><span class="end">better →</span></span>`;

/**
 * Returns a function that plots a row's difference around zero, with gains to the right. All proportions use
 * the same scale, and every other row has its own.
 */
export function forestPlotter(rows: readonly PlottedDifference[]): (row: PlottedDifference) => Content {
  const rowExtent = (row: PlottedDifference) =>
    Math.max(...[row.delta, ...intervalBounds(row)].map(Math.abs));
  const usesUnitScale = ({ baseline, candidate }: PlottedDifference) =>
    Math.max(Math.abs(baseline), Math.abs(candidate)) <= 1;
  const sharedExtent = rows
    .filter(usesUnitScale)
    .reduce((largest, row) => Math.max(largest, rowExtent(row)), 0);
  return (row) => {
    const extent = (usesUnitScale(row) ? sharedExtent : rowExtent(row)) * 1.08 || 1;
    const span =
      row.direction === 'lower_is_better' ? { low: extent, high: -extent } : { low: -extent, high: extent };
    return html`<svg class="wide" height="26" role="img" aria-label="A difference of ${formatNumber(row.delta)}"><line class="axis" x1="50%" x2="50%" y1="0" y2="26"/>${errorBar(row.delta, row.ci, span, 13)}</svg>`;
  };
}

/** Returns a function that plots a score and its interval, on a scale that fits all of `scores`. */
export function scorePlotter(scores: readonly { value: number; ci?: Interval }[], reference?: number) {
  const values = scores.flatMap((score) => [score.value, ...intervalBounds(score)]);
  const span = paddedRange([reference ?? values[0] ?? 0, ...values], 0.05);
  const x = reference === undefined ? undefined : toPercent(reference, span);
  const axis = x !== undefined && html`<line class="axis" x1="${x}%" x2="${x}%" y1="0" y2="26"/>`;
  return (value: number, ci: Interval | undefined): Content =>
    html`<svg class="plot" height="26" role="img" aria-label="${formatTick(value)}${ci && `, from ${formatTick(ci.low)} to ${formatTick(ci.high)}`}">${axis}${errorBar(value, ci, span, 13)}</svg>`;
}

/** Draws the ranks from 1 to `total`, with those that a model could have highlighted. */
export function rankBar(
  { rank, best_rank = rank, worst_rank = rank }: LeaderboardEntry,
  total: number,
): Content {
  const at = (position: number) => toPercent(position, { low: 0, high: total });
  return html`<svg class="ranks" height="10" aria-hidden="true"><rect width="100%" height="10" rx="3"/><rect class="range" x="${at(best_rank - 1)}%" width="${Math.max(2, at(worst_rank - best_rank + 1))}%" height="10" rx="3"/></svg>`;
}

/** Plots one result over time. Each point is a link, and partial runs have hollow points. */
export function historyChart(
  points: readonly HistoryPoint[],
  getHref: (point: HistoryPoint) => string,
): Content {
  const values = paddedRange(
    points.flatMap((point) => [point.value, ...intervalBounds(point)]),
    0.08,
  );
  const times = paddedRange(
    points.map(({ created_at }) => Date.parse(created_at)),
    0.03,
  );
  const toX = ({ created_at }: HistoryPoint) =>
    (14 + toPercent(Date.parse(created_at), times) * 0.86).toFixed(2);
  const toY = (value: number) => (110 - toPercent(value, values)).toFixed(1);
  const complete = points.filter(({ partial }) => !partial);
  const lines = complete.map((point, index) => {
    const from = complete[index - 1];
    return (
      from &&
      html`<line class="trend" x1="${toX(from)}%" y1="${toY(from.value)}" x2="${toX(point)}%" y2="${toY(point.value)}"/>`
    );
  });
  const marks = points.map((point) => {
    const { ci, partial, calibration, value, created_at } = point;
    const label = `${formatNumber(value)} on ${created_at.slice(0, 10)}${partial ? ', a partial run' : ''}${calibration ? `, ${describeCalibration(calibration)}` : ''}`;
    return html`${ci && html`<line x1="${toX(point)}%" x2="${toX(point)}%" y1="${toY(ci.low)}" y2="${toY(ci.high)}"/>`}<a href="${getHref(point)}" aria-label="${label}"><title>${label}</title><circle${partial && html` class="open"`} cx="${toX(point)}%" cy="${toY(value)}" r="5"/></a>`;
  });
  const levels = [values.low, values.high].map(
    (level) =>
      html`<line class="axis" x1="14%" x2="100%" y1="${toY(level)}" y2="${toY(level)}"/><text class="soft" y="${toY(level)}" dy="4">${Number(level.toPrecision(3))}</text>`,
  );
  const day = (index: number) => points.at(index)?.created_at.slice(0, 10);
  return html`<svg class="wide" height="132">${levels}<text class="soft" x="14%" y="128">${day(0)}</text><text class="soft" x="100%" y="128" text-anchor="end">${day(-1)}</text>${lines}${marks}</svg>`;
}

import type { Gate, GateCheck } from '../../api-models/typescript/axios/models';
import { formatInterval, formatNumber, formatP, formatSigned, impactLabel } from './format';
import { gateRows } from './gate-rows';
import { type GroupedRow, groupedColumn } from './grouped-rows';
import type { Column } from './terminal';

type Row = GroupedRow<GateCheck>;

/** A table of checks. Each format adds its own decision column. */
export interface GateTable {
  title: string;
  rows: Row[];
  columns: Column<Row>[];
}

const UNDATED = 'undated';

const optional = (value: number | undefined, format = formatNumber) =>
  value === undefined ? '' : format(value);

/** The date of a check's run, or nothing if the check used no run. */
const runDate = (timestamp: string | undefined, score: number | undefined) =>
  timestamp?.slice(0, 10) ?? (score === undefined ? '' : UNDATED);

const modelDate = ({ kind, report_date, value }: GateCheck) =>
  kind === 'recovery' ? '' : runDate(report_date, value);

const baselineDate = ({ baseline_report_date, baseline_value }: GateCheck) =>
  runDate(baseline_report_date, baseline_value);

/** The date that all checks share. Dates that differ go in a column instead. */
function sharedDate({ checks }: Gate, getDate: (check: GateCheck) => string): string | undefined {
  const [date = UNDATED, ...others] = new Set(checks.map(getDate).filter(Boolean));
  return others.length ? undefined : date;
}

/** A line that gives the dates of the two runs, or nothing if neither is known. */
export function describeDates(model = UNDATED, baseline = UNDATED): string[] {
  const sentences = [
    model !== UNDATED && `Run on ${model.slice(0, 10)}.`,
    baseline !== UNDATED && `Baseline run on ${baseline.slice(0, 10)}.`,
  ].filter(Boolean);
  return sentences.length ? [sentences.join(' ')] : [];
}

export const gateDates = (gate: Gate) =>
  describeDates(sharedDate(gate, modelDate), sharedDate(gate, baselineDate));

/** Whether the check's value is a gain over the baseline, and not a score. */
const checksGain = ({ kind }: GateCheck) => kind === 'baseline' || kind === 'regression';

const formatCheckValue = (check: GateCheck, value: number | undefined) =>
  optional(value, check.kind === 'coverage' ? String : checksGain(check) ? formatSigned : formatNumber);

/** A secondary metric's or a guardrail's gain, such as `-0.5000 from 0.8000`. */
export function changeFromBaseline(check: GateCheck): string {
  const { gain, baseline_value } = check;
  if (checksGain(check) || gain === undefined || baseline_value === undefined) return '';
  return `${formatSigned(gain)} from ${formatNumber(baseline_value)}`;
}

function checkNote(check: GateCheck): string {
  const { kind, impact, borderline, blocking, untested, threshold, gain = 0, gain_ci } = check;
  const change = (check.candidate_value ?? 0) - (check.baseline_value ?? 0);
  return [
    impact && `${impactLabel(impact)} impact`,
    borderline && 'borderline',
    !checksGain(check) && gain_ci && gain_ci.high < 0 && 'worse than the baseline',
    // This explains a gain whose sign is opposite to the change in the score.
    gain * change < 0 && 'lower is better',
    untested && (kind === 'regression' && threshold === undefined ? 'untested' : 'judged by value'),
    !blocking && 'not blocking',
  ]
    .filter(Boolean)
    .join('; ');
}

const column = (title: string, cell: (check: GateCheck) => string) => groupedColumn({ title, cell });
const numberColumn = (title: string, cell: (check: GateCheck) => string) =>
  groupedColumn({ title, cell, alignRight: true });

export const DECISION_COLUMN = column('Decision', ({ decision }) => decision);

const RESULT: Column<Row> = { title: 'Result', cell: ({ label }) => label };
const INTERVAL = column('Interval', ({ ci }) => formatInterval(ci));
const THRESHOLD = numberColumn('Threshold', (check) => formatCheckValue(check, check.threshold));
const COUNT = numberColumn('N', ({ n }) => String(n ?? ''));

const CRITERIA_COLUMNS = [
  column('Check', ({ kind }) => kind),
  RESULT,
  numberColumn('Value', (check) => formatCheckValue(check, check.value)),
  INTERVAL,
  THRESHOLD,
  COUNT,
  numberColumn('Gain', changeFromBaseline),
];

const REGRESSION_COLUMNS = [
  RESULT,
  numberColumn('Baseline', ({ baseline_value }) => optional(baseline_value)),
  numberColumn('Model', ({ candidate_value }) => optional(candidate_value)),
  numberColumn('Gain', ({ value }) => optional(value, formatSigned)),
  INTERVAL,
  THRESHOLD,
  // With a loss limit, the interval decides and the p-value does not.
  numberColumn('Adjusted p', ({ threshold, adjusted_p_value }) =>
    threshold === undefined ? formatP(adjusted_p_value) : '',
  ),
  COUNT,
];

/** The table of regression checks, after the table of all other checks. An empty table is omitted. */
export function gateTables(gate: Gate): GateTable[] {
  const { criteria, regressions } = gateRows(gate);
  const lastColumns = [
    ...(sharedDate(gate, modelDate) ? [] : [column('Date', modelDate)]),
    ...(sharedDate(gate, baselineDate) ? [] : [column('Baseline date', baselineDate)]),
    column('Note', checkNote),
  ];
  return [
    { title: 'Checks', rows: criteria, columns: [...CRITERIA_COLUMNS, ...lastColumns] },
    { title: 'Regression checks', rows: regressions, columns: [...REGRESSION_COLUMNS, ...lastColumns] },
  ].filter(({ rows }) => rows.length);
}

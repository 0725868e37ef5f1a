import type { Gate, GateCheck } from '../../api-models/typescript/axios/models';
import { resultLabel } from '../core/results';
import { plural } from '../shared/text';
import { formatCounts, formatInterval, formatNumber, formatSigned, impactLabel } from './format';
import type { Column } from './terminal';

const DECISION_ORDER = ['fail', 'inconclusive', 'pass'];

/** Sorts blocking checks first, and failures first within each group. */
export const gateRows = ({ checks }: Gate): GateCheck[] =>
  checks.toSorted(
    (a, b) =>
      Number(b.blocking) - Number(a.blocking) ||
      DECISION_ORDER.indexOf(a.decision) - DECISION_ORDER.indexOf(b.decision),
  );

export const checkLabel = ({ task, metric, filter }: GateCheck) =>
  task === undefined ? metric : resultLabel({ task, metric, filter });

/** Names the model, and the spec and policy that it was checked against. */
export function gateTitle({ model_id = 'The model', benchmark_spec_id, policy_id }: Gate): string {
  const rules = [
    benchmark_spec_id && `the spec ${benchmark_spec_id}`,
    policy_id && `the policy ${policy_id}`,
  ];
  return [model_id, rules.filter(Boolean).join(' and ')].filter(Boolean).join(', under ');
}

/** Summarises the blocking checks, such as `3 blocking checks: 1 fail, 2 pass`. */
export function blockingSummary({ checks }: Gate): string {
  const blocking = checks.filter((check) => check.blocking);
  const counts = formatCounts(
    DECISION_ORDER,
    blocking.map(({ decision }) => decision),
  );
  return [plural(blocking.length, 'blocking check'), counts].filter(Boolean).join(': ');
}

/** The numbers in a baseline check are differences, so they are shown with a sign. */
const formatCheckValue = ({ kind }: GateCheck, value: number | undefined) =>
  value === undefined ? '' : (kind === 'baseline' ? formatSigned : formatNumber)(value);

export const DECISION_COLUMN: Column<GateCheck> = { title: 'Decision', cell: ({ decision }) => decision };

export const CHECK_COLUMNS: Column<GateCheck>[] = [
  { title: 'Check', cell: ({ kind }) => kind },
  { title: 'Result', cell: checkLabel },
  { title: 'Value', cell: (check) => formatCheckValue(check, check.value), alignRight: true },
  { title: 'Interval', cell: ({ ci }) => formatInterval(ci) },
  { title: 'Threshold', cell: (check) => formatCheckValue(check, check.threshold), alignRight: true },
  { title: 'N', cell: ({ n }) => String(n ?? ''), alignRight: true },
  {
    title: 'Note',
    cell: ({ impact, borderline, blocking }) =>
      [impact && `${impactLabel(impact)} impact`, borderline && 'borderline', !blocking && 'not blocking']
        .filter(Boolean)
        .join('; '),
  },
];

/** The reasons to display: those of baseline checks, borderline passes and checks that did not pass. */
export const gateReasons = (gate: Gate): string[] =>
  gateRows(gate)
    .filter(({ decision, borderline, kind }) => decision !== 'pass' || borderline || kind === 'baseline')
    .map((check) => `${checkLabel(check)}, ${check.kind}: ${check.reason}`);

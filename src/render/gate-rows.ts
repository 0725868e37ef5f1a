import type { Gate, GateCheck } from '../../api-models/typescript/axios/models';
import { resultLabel } from '../core/results';
import { plural } from '../shared/text';
import type { Column } from './terminal';
import { countWords, formatInterval, formatNumber, formatSigned, impactLabel } from './words';

const ORDER = ['fail', 'inconclusive', 'pass'];

/** The checks that can decide come first, and of those the failures. */
export const gateRows = ({ checks }: Gate): GateCheck[] =>
  checks.toSorted(
    (a, b) =>
      Number(b.blocking) - Number(a.blocking) || ORDER.indexOf(a.decision) - ORDER.indexOf(b.decision),
  );

export const checkLabel = ({ task, metric, filter }: GateCheck) =>
  task === undefined ? metric : resultLabel({ task, metric, filter });

/** Names what was judged, and by what. */
export function gateTitle({ model_id = 'The model', benchmark_spec_id, policy_id }: Gate): string {
  const rules = [
    benchmark_spec_id && `the spec ${benchmark_spec_id}`,
    policy_id && `the policy ${policy_id}`,
  ];
  return [model_id, rules.filter(Boolean).join(' and ')].filter(Boolean).join(', under ');
}

/** How the blocking checks came out, such as `3 blocking checks: 1 fail, 2 pass`. */
export function tally({ checks }: Gate): string {
  const blocking = checks.filter((check) => check.blocking);
  const counts = countWords(
    ORDER,
    blocking.map(({ decision }) => decision),
  );
  return [plural(blocking.length, 'blocking check'), counts].filter(Boolean).join(': ');
}

/** A baseline check's numbers are gains, so they carry a sign. */
const amount = ({ kind }: GateCheck, value: number | undefined) =>
  value === undefined ? '' : (kind === 'baseline' ? formatSigned : formatNumber)(value);

export const DECISION_COLUMN: Column<GateCheck> = { title: 'Decision', cell: ({ decision }) => decision };

export const CHECK_COLUMNS: Column<GateCheck>[] = [
  { title: 'Check', cell: ({ kind }) => kind },
  { title: 'Result', cell: checkLabel },
  { title: 'Value', cell: (check) => amount(check, check.value), alignRight: true },
  { title: 'Interval', cell: ({ ci }) => formatInterval(ci) },
  { title: 'Threshold', cell: (check) => amount(check, check.threshold), alignRight: true },
  { title: 'N', cell: ({ n }) => String(n ?? ''), alignRight: true },
  {
    title: 'Note',
    cell: ({ impact, borderline, blocking }) =>
      [impact && `${impactLabel(impact)} impact`, borderline && 'borderline', !blocking && 'not blocking']
        .filter(Boolean)
        .join('; '),
  },
];

/** The reasons that a reader needs: all but those of plain passes. */
export const reasons = (gate: Gate): string[] =>
  gateRows(gate)
    .filter(({ decision, borderline, kind }) => decision !== 'pass' || borderline || kind === 'baseline')
    .map((check) => `${checkLabel(check)}, ${check.kind}: ${check.reason}`);

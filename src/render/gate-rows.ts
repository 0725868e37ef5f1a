import type { Gate, GateCheck } from '../../api-models/typescript/axios/models';
import { resultLabel } from '../core/results';
import { plural } from '../shared/text';
import { allowedDifferencesNote, formatCounts } from './format';
import { type GroupedRow, groupRows, linesByText } from './grouped-rows';
import { calibrationNotes } from './result-marks';

const DECISION_ORDER = ['fail', 'inconclusive', 'pass'];

export const checkLabel = ({ task, metric, filter, slice }: GateCheck) =>
  task === undefined ? metric : resultLabel({ task, metric, filter, slice });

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

/** The rows of the regression checks and of the others. Blocking checks come first, and failures first among them. */
export function gateRows({ checks }: Gate): Record<'criteria' | 'regressions', GroupedRow<GateCheck>[]> {
  const sorted = checks.toSorted(
    (a, b) =>
      Number(b.blocking) - Number(a.blocking) ||
      DECISION_ORDER.indexOf(a.decision) - DECISION_ORDER.indexOf(b.decision),
  );
  const toRows = (areRegressions: boolean) =>
    groupRows(
      sorted.filter(({ kind }) => (kind === 'regression') === areRegressions),
      {
        label: checkLabel,
        foldKey: ({ decision, blocking, report_date }) =>
          decision === 'fail' ? undefined : `${decision} ${blocking} ${report_date?.slice(0, 10)}`,
      },
    );
  return { criteria: toRows(false), regressions: toRows(true) };
}

/** Whether the reason adds to the check's row. A regression check that does not block only informs. */
function needsReason({ kind, decision, blocking, borderline, value }: GateCheck): boolean {
  if (kind === 'regression') return decision !== 'pass' && (blocking || value === undefined);
  return decision !== 'pass' || Boolean(borderline) || kind === 'baseline' || kind === 'recovery';
}

const labelWithKind = (check: GateCheck) =>
  check.kind === 'regression' || check.kind === 'recovery'
    ? checkLabel(check)
    : `${checkLabel(check)}, ${check.kind}`;

/** The notes that are about the whole gate. */
export const gateNotes = ({ allowed_differences, notes = [] }: Gate) => [
  ...allowedDifferencesNote(allowed_differences),
  ...notes,
];

/** The plain-text sections below the tables. A section may have no lines. */
export function gateSections(gate: Gate): [title: string, lines: string[]][] {
  const { criteria, regressions } = gateRows(gate);
  const rows = [...criteria, ...regressions];
  return [
    ['Why', linesByText(rows, labelWithKind, (check) => (needsReason(check) ? [check.reason] : []))],
    [
      'Notes',
      [
        ...linesByText(rows, checkLabel, (check) => [...calibrationNotes(check), ...(check.notes ?? [])]),
        ...gateNotes(gate),
      ],
    ],
  ];
}

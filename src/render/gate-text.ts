import type { Gate, GateDecision } from '../../api-models/typescript/axios/models';
import { CHECK_COLUMNS, DECISION_COLUMN, gateRows, gateTitle, reasons, tally } from './gate-rows';
import { type Colours, inCapitals, printable, section, table } from './terminal';

const paintDecision = (text: string, decision: GateDecision, { green, red, yellow }: Colours) =>
  (decision === 'pass' ? green : decision === 'fail' ? red : yellow)(text);

/** A gate for a terminal. The decision comes last, where a log is read first. */
export function gateText(gate: Gate, paint: Colours): string {
  const decision = paintDecision(printable(gate.decision).toUpperCase(), gate.decision, paint);
  return [
    paint.bold(printable(gateTitle(gate))),
    table(
      gateRows(gate),
      inCapitals([
        {
          ...DECISION_COLUMN,
          paint: (text, check) =>
            check.blocking ? paintDecision(text, check.decision, paint) : paint.dim(text),
        },
        ...CHECK_COLUMNS,
      ]),
      paint,
    ),
    ...section('Why', reasons(gate).map(printable), paint),
    `Gate: ${paint.bold(decision)} (${tally(gate)})`,
  ].join('\n\n');
}

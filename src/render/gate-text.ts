import type { Gate, GateDecision } from '../../api-models/typescript/axios/models';
import {
  blockingSummary,
  CHECK_COLUMNS,
  DECISION_COLUMN,
  gateReasons,
  gateRows,
  gateTitle,
} from './gate-rows';
import { type Colours, printable, section, table, withUpperCaseTitles } from './terminal';

const paintDecision = (text: string, decision: GateDecision, { green, red, yellow }: Colours) =>
  (decision === 'pass' ? green : decision === 'fail' ? red : yellow)(text);

/** Renders a gate for the terminal. The decision comes last, because people read CI logs from the end. */
export function gateText(gate: Gate, paint: Colours): string {
  const decision = paintDecision(printable(gate.decision).toUpperCase(), gate.decision, paint);
  return [
    paint.bold(printable(gateTitle(gate))),
    table(
      gateRows(gate),
      withUpperCaseTitles([
        {
          ...DECISION_COLUMN,
          paint: (text, check) =>
            check.blocking ? paintDecision(text, check.decision, paint) : paint.dim(text),
        },
        ...CHECK_COLUMNS,
      ]),
      paint,
    ),
    ...section('Why', gateReasons(gate).map(printable), paint),
    `Gate: ${paint.bold(decision)} (${blockingSummary(gate)})`,
  ].join('\n\n');
}

import type { Gate, GateDecision } from '../../api-models/typescript/axios/models';
import type { ExamplePreview } from './example-rows';
import { previewsText } from './examples';
import { blockingSummary, gateSections, gateTitle } from './gate-rows';
import { DECISION_COLUMN, type GateTable, gateDates, gateTables } from './gate-tables';
import { foldedHint } from './grouped-rows';
import { type Colours, printable, section, table, withUpperCaseTitles } from './terminal';

const paintDecision = (text: string, decision: GateDecision, { green, red, yellow }: Colours) =>
  (decision === 'pass' ? green : decision === 'fail' ? red : yellow)(text);

function tableText({ rows, columns }: GateTable, paint: Colours): string {
  const decisionColumn: typeof DECISION_COLUMN = {
    ...DECISION_COLUMN,
    paint: (text, { items: [check] }) =>
      check?.blocking ? paintDecision(text, check.decision, paint) : paint.dim(text),
  };
  return [
    table(rows, withUpperCaseTitles([decisionColumn, ...columns]), paint),
    ...foldedHint(rows).map(paint.dim),
  ].join('\n');
}

/** Renders a gate for the terminal. The decision comes last, because people read CI logs from the end. */
export function gateText(gate: Gate, paint: Colours, previews: ExamplePreview[] = []): string {
  const decision = paintDecision(printable(gate.decision).toUpperCase(), gate.decision, paint);
  return [
    [paint.bold(printable(gateTitle(gate))), ...gateDates(gate).map(printable)].join('\n'),
    ...gateTables(gate).map((checks) => tableText(checks, paint)),
    ...gateSections(gate).flatMap(([title, lines]) => section(title, lines.map(printable), paint)),
    ...previewsText(previews, paint),
    `Gate: ${paint.bold(decision)} (${blockingSummary(gate)})`,
  ].join('\n\n');
}

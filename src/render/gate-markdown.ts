import type { Gate } from '../../api-models/typescript/axios/models';
import { CHECK_COLUMNS, DECISION_COLUMN, gateRows, gateTitle, reasons, tally } from './gate-rows';
import { escapeMarkdown, markdownSection, markdownTable } from './markdown';

/** A gate as a comment on a pull request. */
export const gateMarkdown = (gate: Gate): string =>
  [
    `## Gate: ${escapeMarkdown(gate.decision.toUpperCase())}`,
    `${escapeMarkdown(gateTitle(gate))} (${tally(gate)}).`,
    markdownTable(gateRows(gate), [
      { ...DECISION_COLUMN, isBold: ({ blocking, decision }) => blocking && decision !== 'pass' },
      ...CHECK_COLUMNS,
    ]),
    ...markdownSection('Why', reasons(gate)),
  ].join('\n\n');

import type { Gate } from '../../api-models/typescript/axios/models';
import {
  blockingSummary,
  CHECK_COLUMNS,
  DECISION_COLUMN,
  gateReasons,
  gateRows,
  gateTitle,
} from './gate-rows';
import { escapeMarkdown, markdownSection, markdownTable } from './markdown';

/** Renders a gate as Markdown, for a pull request comment. */
export const gateMarkdown = (gate: Gate): string =>
  [
    `## Gate: ${escapeMarkdown(gate.decision.toUpperCase())}`,
    `${escapeMarkdown(gateTitle(gate))} (${blockingSummary(gate)}).`,
    markdownTable(gateRows(gate), [
      { ...DECISION_COLUMN, isBold: ({ blocking, decision }) => blocking && decision !== 'pass' },
      ...CHECK_COLUMNS,
    ]),
    ...markdownSection('Why', gateReasons(gate)),
  ].join('\n\n');

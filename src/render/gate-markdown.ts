import type { Gate } from '../../api-models/typescript/axios/models';
import type { ExamplePreview } from './example-rows';
import { previewsMarkdown } from './examples';
import { blockingSummary, gateSections, gateTitle } from './gate-rows';
import { DECISION_COLUMN, gateDates, gateTables } from './gate-tables';
import { foldedHint } from './grouped-rows';
import { escapeMarkdown, markdownSection, markdownTable } from './markdown';

/** Renders a gate as Markdown, for a pull request comment. */
export const gateMarkdown = (gate: Gate, previews: ExamplePreview[] = []): string =>
  [
    `## Gate: ${escapeMarkdown(gate.decision.toUpperCase())}`,
    [
      `${escapeMarkdown(gateTitle(gate))} (${blockingSummary(gate)}).`,
      ...gateDates(gate).map(escapeMarkdown),
    ].join(' '),
    ...gateTables(gate).flatMap(({ rows, columns }) => [
      markdownTable(rows, [
        {
          ...DECISION_COLUMN,
          isBold: ({ items }) => items.some(({ blocking, decision }) => blocking && decision !== 'pass'),
        },
        ...columns,
      ]),
      ...foldedHint(rows),
    ]),
    ...gateSections(gate).flatMap(([title, lines]) => markdownSection(title, lines)),
    ...previewsMarkdown(previews),
  ].join('\n\n');

import type { ModelCard } from '../../api-models/typescript/axios/models';
import { compareImpacts } from '../core/impact';
import { type CardRow, cardRows, cardSections, countsLabel, impactColumn, RESULT_COLUMNS } from './card-rows';
import { impactLabel } from './format';
import { escapeMarkdown, markdownSection, markdownTable } from './markdown';

function impactSummary(card: ModelCard): string {
  const { policy_id, summary } = card;
  if (policy_id === undefined) return 'No policy was applied to these scores.';
  const worst = escapeMarkdown(summary.impact ? impactLabel(summary.impact) : 'unknown');
  const counts = escapeMarkdown(countsLabel(card));
  return `Worst impact under the policy ${escapeMarkdown(policy_id)}: **${worst}**${counts && ` (${counts})`}.`;
}

const resultsTable = (rows: CardRow[], card: ModelCard) =>
  markdownTable(rows, [
    { ...impactColumn(card), isBold: ({ evaluation }) => compareImpacts(evaluation?.impact, 'high') >= 0 },
    ...RESULT_COLUMNS,
  ]);

/** Renders a model card as Markdown, for a README or a pull request. */
export function cardMarkdown(card: ModelCard): string {
  const rows = cardRows(card);
  return [
    `## Evaluation of ${escapeMarkdown(card.model.id)}`,
    impactSummary(card),
    rows.length ? resultsTable(rows, card) : 'No results.',
    ...cardSections(card).flatMap(([title, lines]) => markdownSection(title, lines)),
  ].join('\n\n');
}

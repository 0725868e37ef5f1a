import type { ModelCard } from '../../api-models/typescript/axios/models';
import { compareImpacts } from '../core/impact';
import { FOLDED_COLUMNS, foldedCardRows, foldedImpactColumn } from './card-groups';
import { type CardRow, cardSections, countsLabel } from './card-rows';
import { impactLabel } from './format';
import { foldedHint, type GroupedRow } from './grouped-rows';
import { escapeMarkdown, markdownSection, markdownTable } from './markdown';

function impactSummary(card: ModelCard): string {
  const { policy_id, summary } = card;
  if (policy_id === undefined) return 'No policy was applied to these scores.';
  const worst = escapeMarkdown(summary.impact ? impactLabel(summary.impact) : 'unknown');
  const counts = escapeMarkdown(countsLabel(card));
  return `Worst impact under the policy ${escapeMarkdown(policy_id)}: **${worst}**${counts && ` (${counts})`}.`;
}

const resultsTable = (rows: GroupedRow<CardRow>[], card: ModelCard) =>
  markdownTable(rows, [
    {
      ...foldedImpactColumn(card),
      isBold: ({ items }) => compareImpacts(items[0]?.evaluation?.impact, 'high') >= 0,
    },
    ...FOLDED_COLUMNS,
  ]);

/** Renders a model card as Markdown, for a README or a pull request. */
export function cardMarkdown(card: ModelCard): string {
  const rows = foldedCardRows(card);
  return [
    `## Evaluation of ${escapeMarkdown(card.model.id)}`,
    impactSummary(card),
    rows.length ? resultsTable(rows, card) : 'No results.',
    ...foldedHint(rows),
    ...cardSections(card).flatMap(([title, lines]) => markdownSection(title, lines)),
  ].join('\n\n');
}

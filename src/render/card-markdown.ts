import type { ModelCard } from '../../api-models/typescript/axios/models';
import { compareImpacts } from '../core/impact';
import { betterLabel, type CardRow, cardRows, cardSections, caveats, countsLabel } from './card-rows';
import { escapeMarkdown, markdownSection, markdownTable } from './markdown';
import { formatInterval, formatNumber, impactLabel } from './words';

function verdict(card: ModelCard): string {
  const { policy_id, summary } = card;
  if (policy_id === undefined) return 'No policy judged these scores.';
  const worst = escapeMarkdown(summary.impact ? impactLabel(summary.impact) : 'unknown');
  const counts = escapeMarkdown(countsLabel(card));
  return `Worst impact under the policy ${escapeMarkdown(policy_id)}: **${worst}**${counts && ` (${counts})`}.`;
}

const resultsTable = (rows: CardRow[], isJudged: boolean) =>
  markdownTable(rows, [
    {
      title: 'Impact',
      cell: ({ evaluation }) => (isJudged ? impactLabel(evaluation?.impact) : ''),
      isBold: ({ evaluation }) => compareImpacts(evaluation?.impact, 'high') >= 0,
    },
    { title: 'Task', cell: ({ task }) => task },
    { title: 'Metric', cell: ({ metric }) => metric.id },
    { title: 'Filter', cell: ({ filter = '' }) => filter },
    { title: 'Value', cell: ({ value }) => formatNumber(value), alignRight: true },
    { title: '95% interval', cell: ({ ci }) => formatInterval(ci) },
    { title: 'n', cell: ({ n }) => String(n ?? ''), alignRight: true },
    { title: 'Better', cell: ({ metric }) => betterLabel(metric) },
    { title: 'Note', cell: (row) => caveats(row).join('; ') },
  ]);

/** A model card as a section of a README or a pull request. */
export function cardMarkdown(card: ModelCard): string {
  const rows = cardRows(card);
  return [
    `## Evaluation of ${escapeMarkdown(card.model.id)}`,
    verdict(card),
    rows.length ? resultsTable(rows, card.policy_id !== undefined) : 'No results.',
    ...cardSections(card).flatMap(([title, lines]) => markdownSection(title, lines)),
  ].join('\n\n');
}

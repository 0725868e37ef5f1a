import type { ModelCard } from '../../api-models/typescript/axios/models';
import { betterLabel, type CardRow, cardRows, cardSections, caveats, countsLabel } from './card-rows';
import { type Colours, paintImpact, printable, section, table } from './terminal';
import { formatInterval, formatNumber, impactLabel } from './words';

function heading(card: ModelCard, paint: Colours): string {
  const { model, policy_id, summary } = card;
  const title = paint.bold(printable(model.id));
  if (policy_id === undefined) return `${title}, with no policy`;
  const worst = summary.impact
    ? paintImpact(printable(impactLabel(summary.impact)), summary.impact, paint)
    : 'unknown';
  const counts = countsLabel(card);
  return `${title}, under the policy ${printable(policy_id)}\nWorst impact: ${worst}${counts && ` (${printable(counts)})`}`;
}

const resultsTable = (rows: CardRow[], isJudged: boolean, paint: Colours) =>
  table(
    rows,
    [
      {
        title: 'IMPACT',
        cell: ({ evaluation }) => (isJudged ? impactLabel(evaluation?.impact) : ''),
        paint: (text, { evaluation }) => paintImpact(text, evaluation?.impact, paint),
      },
      { title: 'TASK', cell: ({ task }) => task },
      { title: 'METRIC', cell: ({ metric }) => metric.id },
      { title: 'FILTER', cell: ({ filter = '' }) => filter },
      { title: 'VALUE', cell: ({ value }) => formatNumber(value), alignRight: true },
      { title: '95% INTERVAL', cell: ({ ci }) => formatInterval(ci) },
      { title: 'N', cell: ({ n }) => String(n ?? ''), alignRight: true },
      { title: 'BETTER', cell: ({ metric }) => betterLabel(metric) },
      { title: 'NOTE', cell: (row) => caveats(row).join('; ') },
    ],
    paint,
  );

/** A model card for a terminal. */
export function cardText(card: ModelCard, paint: Colours): string {
  const rows = cardRows(card);
  return [
    heading(card, paint),
    rows.length ? resultsTable(rows, card.policy_id !== undefined, paint) : 'No results.',
    ...cardSections(card).flatMap(([title, lines]) => section(title, lines.map(printable), paint)),
  ].join('\n\n');
}

import type { ModelCard } from '../../api-models/typescript/axios/models';
import { FOLDED_COLUMNS, foldedCardRows, foldedImpactColumn } from './card-groups';
import { type CardRow, cardSections, countsLabel } from './card-rows';
import { impactLabel } from './format';
import { foldedHint, type GroupedRow } from './grouped-rows';
import { type Colours, paintImpact, printable, section, table, withUpperCaseTitles } from './terminal';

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

const resultsTable = (rows: GroupedRow<CardRow>[], card: ModelCard, paint: Colours) =>
  table(
    rows,
    withUpperCaseTitles([
      {
        ...foldedImpactColumn(card),
        paint: (text, { items }) => paintImpact(text, items[0]?.evaluation?.impact, paint),
      },
      ...FOLDED_COLUMNS,
    ]),
    paint,
  );

/** Renders a model card for the terminal. */
export function cardText(card: ModelCard, paint: Colours): string {
  const rows = foldedCardRows(card);
  return [
    heading(card, paint),
    rows.length ? resultsTable(rows, card, paint) : 'No results.',
    ...foldedHint(rows).map(paint.dim),
    ...cardSections(card).flatMap(([title, lines]) => section(title, lines.map(printable), paint)),
  ].join('\n\n');
}

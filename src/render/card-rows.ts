import type { MetricResult, ModelCard } from '../../api-models/typescript/axios/models';
import { compareImpacts } from '../core/impact';
import { resultLabel } from '../core/results';
import { impactLabel } from './words';

export interface CardRow extends MetricResult {
  task: string;
  /** Names the result in a sentence. */
  label: string;
}

/** A card's results, worst impact first and unjudged last. */
export const cardRows = (card: ModelCard): CardRow[] =>
  Object.entries(card.tasks)
    .flatMap(([task, { metrics }]) =>
      metrics.map((result) => ({
        ...result,
        task,
        label: resultLabel({ task, metric: result.metric.id, filter: result.filter }),
      })),
    )
    .sort((a, b) => compareImpacts(b.evaluation?.impact, a.evaluation?.impact));

/** What a reader should know before trusting a result. */
export function caveats({ evaluation, partial }: MetricResult): string[] {
  const others = evaluation?.possible_impacts.filter((impact) => impact !== evaluation.impact) ?? [];
  return [
    ...(others.length ? [`could be ${others.map(impactLabel).join(' or ')}`] : []),
    ...(partial ? ['partial run'] : []),
  ];
}

/** The summary's counts in words, such as `2 high, 1 low, 3 unjudged`. */
export const countsLabel = ({ summary: { counts, unjudged } }: ModelCard) =>
  [
    ...Object.entries(counts)
      .sort(([a], [b]) => compareImpacts(b, a))
      .map(([impact, count]) => `${count} ${impactLabel(impact)}`),
    ...(unjudged ? [`${unjudged} unjudged`] : []),
  ].join(', ');

export const betterLabel = ({ direction, direction_guessed }: MetricResult['metric']) =>
  `${direction.replace('_is_better', '')}${direction_guessed ? '?' : ''}`;

/** The lists under a card's table, as plain text. Any may be empty. */
export function cardSections(card: ModelCard): [title: string, lines: string[]][] {
  const rows = cardRows(card);
  const remarks = (remarkOf: (row: CardRow) => string | undefined) =>
    rows.filter(remarkOf).map((row) => `${row.label}: ${remarkOf(row)}`);
  const guardrails = card.guardrails.map(({ name, scope, triggered_by }) => {
    const triggers = triggered_by.map(
      (trigger) => `${resultLabel(trigger)} (${impactLabel(trigger.impact)})`,
    );
    return `${name}, on ${scope === 'both' ? 'input and output' : scope}: for ${triggers.join(', ')}`;
  });
  return [
    ['What it means', remarks(({ evaluation }) => evaluation?.interpretation)],
    ['Left unjudged', remarks(({ unjudged_reason }) => unjudged_reason)],
    ['Recommended guardrails', guardrails],
    ['Never measured', card.summary.missing.map(resultLabel)],
  ];
}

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
export function caveats({ evaluation, thresholds, partial }: MetricResult): string[] {
  const others = evaluation?.possible_impacts.filter((impact) => impact !== evaluation.impact) ?? [];
  return [
    ...(others.length ? [`could be ${others.map(impactLabel).join(' or ')}`] : []),
    ...(thresholds && !evaluation ? ['in no range of the policy'] : []),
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

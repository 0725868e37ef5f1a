import type { Guardrail, MetricResult, ModelCard } from '../../api-models/typescript/axios/models';
import { compareImpacts } from '../core/impact';
import { resultLabel } from '../core/results';
import { formatInterval, impactLabel } from './format';
import { resultMarks } from './result-marks';
import type { Column } from './terminal';

export interface CardRow extends MetricResult {
  task: string;
  /** For a subtask, the group that it is shown under. */
  group?: string;
  /** The result's display name. */
  label: string;
}

/** A card's results, worst impact first and unjudged last. */
export const cardRows = (card: ModelCard): CardRow[] =>
  Object.entries(card.tasks)
    .flatMap(([task, { metrics, group }]) =>
      metrics.map((result) => ({
        ...result,
        task,
        group,
        label: resultLabel({ task, metric: result.metric.id, filter: result.filter }),
      })),
    )
    .sort((a, b) => compareImpacts(b.evaluation?.impact, a.evaluation?.impact));

/** Warnings about a result's reliability. */
export function caveats(result: MetricResult): string[] {
  const { evaluation } = result;
  const others = evaluation?.possible_impacts.filter((impact) => impact !== evaluation.impact) ?? [];
  return [
    ...(others.length ? [`could be ${others.map(impactLabel).join(' or ')}`] : []),
    ...resultMarks(result),
  ];
}

/** How many results have each impact, worst first. */
export const impactCounts = ({ summary }: ModelCard) =>
  Object.entries(summary.counts).sort(([a], [b]) => compareImpacts(b, a));

/** The summary's counts in words, such as `2 high, 1 low, 3 unjudged`. */
export function countsLabel(card: ModelCard): string {
  const { unjudged } = card.summary;
  return [
    ...impactCounts(card).map(([impact, count]) => `${count} ${impactLabel(impact)}`),
    ...(unjudged ? [`${unjudged} unjudged`] : []),
  ].join(', ');
}

export const scopeLabel = (scope: Guardrail['scope']) => (scope === 'both' ? 'input and output' : scope);

export const directionLabel = ({ direction, direction_guessed }: MetricResult['metric']) =>
  `${direction.replace('_is_better', '')}${direction_guessed ? '?' : ''}`;

/** The impact column. It is empty, and therefore hidden, if the card has no policy. */
export const impactColumn = ({ policy_id }: ModelCard): Column<CardRow> => ({
  title: 'Impact',
  cell: ({ evaluation }) => (policy_id === undefined ? '' : impactLabel(evaluation?.impact)),
});

export const DETAIL_COLUMNS: Column<CardRow>[] = [
  { title: '95% interval', cell: ({ ci }) => formatInterval(ci) },
  { title: 'n', cell: ({ n }) => String(n ?? ''), alignRight: true },
  { title: 'Better', cell: ({ metric }) => directionLabel(metric) },
  { title: 'Note', cell: (row) => caveats(row).join('; ') },
];

/** The plain-text sections below a card's table. A section may have no lines. */
export function cardSections(card: ModelCard): [title: string, lines: string[]][] {
  const rows = cardRows(card);
  const linesFor = (getText: (row: CardRow) => string | undefined) =>
    rows.filter(getText).map((row) => `${row.label}: ${getText(row)}`);
  const guardrails = card.guardrails.map(({ name, scope, triggered_by }) => {
    const triggers = triggered_by.map(
      (trigger) => `${resultLabel(trigger)} (${impactLabel(trigger.impact)})`,
    );
    return `${name}, on ${scopeLabel(scope)}: for ${triggers.join(', ')}`;
  });
  return [
    ['What it means', linesFor(({ evaluation }) => evaluation?.interpretation)],
    ['Unjudged results', linesFor(({ unjudged_reason }) => unjudged_reason)],
    ['Recommended guardrails', guardrails],
    ['Never measured', card.summary.missing.map(resultLabel)],
  ];
}

import { Direction, type ModelCard } from '../../api-models/typescript/axios/models';
import { compareImpacts } from '../core/impact';
import { groupBy } from '../shared/collections';
import { plural } from '../shared/text';
import { type CardRow, cardRows, DETAIL_COLUMNS, impactColumn } from './card-rows';
import { formatNumber } from './format';
import { type GroupedRow, groupedColumn, groupRows, SUBTASK_MARK } from './grouped-rows';
import type { Column } from './terminal';

/** How many of a group's weakest subtasks keep their own row, for each metric. */
const WEAKEST_SHOWN = 3;

/** A group's own results and those of its subtasks, or one result that is in no group. */
export interface CardBlock {
  group?: string;
  own: CardRow[];
  /** Worst impact first, and then weakest first for each metric. */
  subtasks: CardRow[];
}

const metricKey = ({ metric, filter }: CardRow) => JSON.stringify([metric.id, filter]);

const strength = ({ value, metric }: CardRow) =>
  metric.direction === Direction.LowerIsBetter ? -value : value;

const weakestFirstByMetric = (rows: readonly CardRow[]) =>
  [...groupBy(rows, metricKey).values()].map((alike) => alike.sort((a, b) => strength(a) - strength(b)));

/** A card's blocks, in the order of their worst impact. */
export function cardBlocks(card: ModelCard): CardBlock[] {
  const rows = cardRows(card);
  const groups = new Set(rows.map(({ group }) => group));
  const blocks = groupBy(rows, (row) => row.group ?? (groups.has(row.task) ? row.task : row));
  return [...blocks].map(([key, members]) => ({
    group: typeof key === 'string' ? key : undefined,
    own: members.filter(({ group }) => group === undefined),
    subtasks: weakestFirstByMetric(members.filter(({ group }) => group !== undefined))
      .flat()
      .sort((a, b) => compareImpacts(b.evaluation?.impact, a.evaluation?.impact)),
  }));
}

/** Whether a subtask has a worse impact than its group has on that metric. Any impact is worse than none. */
export function isWorseThanGroup(subtask: CardRow, { own }: CardBlock): boolean {
  const parent = own.find((row) => metricKey(row) === metricKey(subtask));
  return compareImpacts(subtask.evaluation?.impact, parent?.evaluation?.impact) > 0;
}

/** The rows of a card's table, with all but a group's weakest subtasks folded. */
export const foldedCardRows = (card: ModelCard): GroupedRow<CardRow>[] =>
  cardBlocks(card).flatMap((block) => {
    const weakest = new Set(
      weakestFirstByMetric(block.subtasks).flatMap((alike) => alike.slice(0, WEAKEST_SHOWN)),
    );
    return groupRows([...block.own, ...block.subtasks], {
      label: ({ task }) => task,
      foldKey: (row) =>
        weakest.has(row) || isWorseThanGroup(row, block)
          ? undefined
          : `${metricKey(row)} ${row.evaluation?.impact}`,
    });
  });

function valueRange({ items }: GroupedRow<CardRow>): string {
  const ends = [items[0], items.at(-1)].flatMap((row) => (row ? formatNumber(row.value) : []));
  return [...new Set(ends)].join(' to ');
}

export const foldedImpactColumn = (card: ModelCard) => groupedColumn(impactColumn(card));

export const FOLDED_COLUMNS: Column<GroupedRow<CardRow>>[] = [
  {
    title: 'Task',
    cell: ({ label, items }) =>
      items.length > 1 ? `${SUBTASK_MARK} ${plural(items.length, 'more subtask')}` : label,
  },
  groupedColumn<CardRow>({ title: 'Metric', cell: ({ metric }) => metric.id }),
  groupedColumn<CardRow>({ title: 'Filter', cell: ({ filter = '' }) => filter }),
  { title: 'Value', cell: valueRange, alignRight: true },
  ...DETAIL_COLUMNS.map(groupedColumn),
];

import { groupBy } from '../../shared/collections';
import { compareText } from '../../shared/text';
import { sum } from '../statistics/average';

const TIE_TOLERANCE = 1e-9;

/** How far a score could be from its estimate, on each side. */
export interface Margins {
  below: number;
  above: number;
}

/** `benchmark` names the examples that a cell was measured on. An imputed cell has none. */
export type CellMargins = Margins & { benchmark?: string };

/**
 * The margins of the mean of the cells. Cells of one benchmark share their examples, so their margins add up, as do
 * those of imputed cells. Different benchmarks are independent.
 */
export function meanMargins(cells: readonly CellMargins[]): Margins {
  const groups = [...groupBy(cells, ({ benchmark }) => benchmark).values()];
  const combine = (side: keyof Margins) =>
    Math.sqrt(sum(groups.map((group) => sum(group.map((cell) => cell[side])) ** 2))) / (cells.length || 1);
  return { below: combine('below'), above: combine('above') };
}

interface Scored {
  model_id: string;
  score: number;
  margins: Margins;
}

/** Whether the interval of the difference excludes 0, by Zou and Donner's method of joining two intervals. */
const isClearlyAhead = (a: Scored, b: Scored) =>
  a.score - b.score > Math.sqrt(a.margins.below ** 2 + b.margins.above ** 2) + TIE_TOLERANCE;

/** Sorts the entries, and gives each its rank and the ranks that its uncertainty allows. */
export function rankEntries<T extends Scored>(entries: readonly T[]) {
  const count = (test: (other: T) => boolean) =>
    entries.reduce((total, other) => total + Number(test(other)), 0);
  let leader = { rank: 0, score: Infinity };
  return entries
    .toSorted((a, b) => b.score - a.score || compareText(a.model_id, b.model_id))
    .map((entry, index) => {
      if (leader.score - entry.score > TIE_TOLERANCE) leader = { rank: index + 1, score: entry.score };
      const { margins, ...fields } = entry;
      return {
        rank: leader.rank,
        best_rank: 1 + count((other) => isClearlyAhead(other, entry)),
        worst_rank: entries.length - count((other) => isClearlyAhead(entry, other)),
        ...fields,
        ci: { low: entry.score - margins.below, high: entry.score + margins.above },
      };
    });
}

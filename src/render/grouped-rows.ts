import { groupBy } from '../shared/collections';
import { listFirst, plural } from '../shared/text';
import type { Column } from './terminal';

/** Up to this many subtasks with the same outcome each get a row. */
const MAX_UNFOLDED_SUBTASKS = 8;
const MAX_LISTED = 3;
export const SUBTASK_MARK = '↳';

/** A table row: one result, several folded subtasks, or none for the heading of a group that has no score. */
export interface GroupedRow<Item> {
  label: string;
  items: Item[];
}

interface Grouping<Item> {
  label(item: Item): string;
  /** Subtasks with the same key can share a row. A subtask without a key always has its own. */
  foldKey(item: Item): string | undefined;
}

/** Puts subtasks under their group. A group takes the position of its first item, so a bad subtask lifts it. */
export function groupRows<Item extends { task?: string; group?: string }>(
  items: readonly Item[],
  { label, foldKey }: Grouping<Item>,
): GroupedRow<Item>[] {
  const groups = new Set(items.flatMap(({ group }) => group ?? []));
  const blockOf = (item: Item) =>
    item.group ?? (item.task !== undefined && groups.has(item.task) ? item.task : item);
  return [...groupBy(items, blockOf)].flatMap(([block, members]) => {
    const parents = members.filter(({ group }) => group === undefined);
    const subtasks = members.filter(({ group }) => group !== undefined);
    const subtaskRows = [...groupBy(subtasks, (item) => foldKey(item) ?? item).values()].flatMap((alike) => {
      if (alike.length <= MAX_UNFOLDED_SUBTASKS)
        return alike.map((item) => ({ label: `${SUBTASK_MARK} ${label(item)}`, items: [item] }));
      const noun = new Set(alike.map(({ task }) => task)).size < alike.length ? 'subtask result' : 'subtask';
      return { label: `${SUBTASK_MARK} ${plural(alike.length, noun)}`, items: alike };
    });
    return [
      ...(typeof block === 'string' && !parents.length ? [{ label: block, items: [] }] : []),
      ...parents.map((item) => ({ label: label(item), items: [item] })),
      ...subtaskRows,
    ];
  });
}

/** The items that have no row of their own. */
export const foldedItems = <Item>(rows: readonly GroupedRow<Item>[]) =>
  rows.flatMap(({ items }) => (items.length > 1 ? items : []));

export const foldedHint = <Item>(rows: readonly GroupedRow<Item>[]) =>
  foldedItems(rows).length ? ['The HTML and JSON formats list every subtask.'] : [];

/** Adapts a column to grouped rows. A folded row shows a cell only if all its subtasks agree on it. */
export const groupedColumn = <Item>({ title, cell, alignRight }: Column<Item>): Column<GroupedRow<Item>> => ({
  title,
  alignRight,
  cell({ items }) {
    const texts = items.map((item) => cell(item));
    return texts.every((text) => text === texts[0]) ? (texts[0] ?? '') : '';
  },
});

/** Lists each distinct text once, after the results that it is about. Folded subtasks get only a few lines. */
export function linesByText<Item>(
  rows: readonly GroupedRow<Item>[],
  label: (item: Item) => string,
  getTexts: (item: Item) => readonly string[],
): string[] {
  const folded = new Set(foldedItems(rows));
  const entries = rows.flatMap(({ items }) =>
    items.flatMap((item) => getTexts(item).map((text) => ({ text, item }))),
  );
  const lines = [...groupBy(entries, ({ text }) => text)].map(([text, alike]) => {
    const items = alike.map(({ item }) => item);
    const shown = items.filter((item) => !folded.has(item));
    const labels = [...new Set([...shown, ...items].map(label))];
    const limit = Math.min(MAX_LISTED, shown.length || MAX_LISTED);
    return { isFolded: !shown.length, line: `${listFirst(labels, limit)}: ${text}` };
  });
  const omitted = new Set(lines.filter(({ isFolded }) => isFolded).slice(MAX_LISTED));
  return [
    ...lines.filter((entry) => !omitted.has(entry)).map(({ line }) => line),
    ...(omitted.size ? [`And ${omitted.size} more about subtasks, which the JSON format lists.`] : []),
  ];
}

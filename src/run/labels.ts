/** Reference labels for a judge: a sample for people to label, the table that they return, and its record in a run. */
import { createHash } from 'node:crypto';
import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Papa from 'papaparse';
import type { RunCriterionLabels, RunLabel, RunLabels } from '../../api-models/typescript/axios/models';
import { lazyFile } from '../catalog/result-files';
import { settingKey } from '../core/setup';
import { rangeOf } from '../core/statistics/bounds';
import { planOf } from '../formats/readers/run/index';
import { LABELS_NAME, parseLabelsFile } from '../formats/readers/run/labels';
import { FormatError, withFileName } from '../parsing/error';
import { maskText } from '../parsing/secrets';
import { parseTable, type Table } from '../parsing/table';
import { cellNumber, cellText, columnKey } from '../parsing/table/cells';
import { getErrorCode } from '../shared/error-code';
import { compareText, didYouMean, quote, suggest, truncate } from '../shared/text';
import { RunSetupError } from './errors';
import { listJournals } from './journal';

/** A criterion that can be labelled. It is yes-or-no unless it has a rubric's `levels`. */
export interface LabelCriterion {
  label: string;
  levels?: readonly number[];
}

/** Something that is judged. The other fields name its attempt in the journal, and `example_id` defaults to `id`. */
export interface LabelItem extends Partial<Omit<RunLabel, 'value'>> {
  /** Its name in a table of labels, which no other item has. */
  id: string;
}

export interface SampleItem extends LabelItem {
  /** What a person needs to read, by column name, such as `input` and `output`. It is called only for drawn items. */
  text(): Record<string, string | undefined>;
}

const TEXT_COLUMNS = ['input', 'output', 'target'];
/** Starts the name of any other column that is only there to be read. */
const TEXT_PREFIX = 'text:';
/** Excel's limit is 32,767 characters. */
const MAX_CELL_LENGTH = 32_000;
const ANSWERS = new Map([
  ...['yes', 'true', '1', 'pass'].map((word) => [word, 1] as const),
  ...['no', 'false', '0', 'fail'].map((word) => [word, 0] as const),
]);

const PLAIN_ID = /^(?:0|[1-9]\d{0,9}|[a-z][\w./#-]*)$/i;
/** Words that a spreadsheet turns into a date or a boolean. */
const CONVERTED_ID =
  /^(?:true|false|wahr|falsch|vrai|faux|(?:jan|feb|mar|apr|ma[iy]|ju[nl]|aug|sep|o[ck]t|nov|de[cz])[a-z]*[./-]*\d[\d./-]*)$/i;

/** Returns how a sample writes an id. One that a spreadsheet could change, such as `007`, gets a prefix. */
function createIdWriter(items: readonly LabelItem[]): (id: string) => string {
  let prefix = 'id:';
  while (items.some(({ id }) => id.startsWith(prefix))) prefix += ':';
  return (id) =>
    PLAIN_ID.test(id) && !CONVERTED_ID.test(id)
      ? id
      : prefix + id.replace(/[%\s\p{Cc}]/gu, encodeURIComponent);
}

function findColumns({ columns }: Table, criteria: readonly LabelCriterion[]) {
  const found = new Map<LabelCriterion | 'id', number>();
  for (const [index, name] of columns.entries()) {
    const key = columnKey(name);
    const similar = criteria.filter(({ label }) => columnKey(label) === key);
    const criterion =
      criteria.find(({ label }) => label === name) ?? (similar.length === 1 ? similar[0] : undefined);
    const role = key === 'id' && !(criterion && found.has('id')) ? 'id' : criterion;
    if (!role && (TEXT_COLUMNS.includes(key) || name.toLowerCase().startsWith(TEXT_PREFIX))) continue;
    const column = name ? `The column ${quote(name)}` : `Column ${index + 1} has no name, so it`;
    const labels = criteria.map(({ label }) => label);
    if (!role)
      throw new FormatError(
        `${column} is not \`id\` or a criterion. Rename it, or start its name with "${TEXT_PREFIX}" to have it ignored.${suggest(name, labels)}`,
      );
    if (found.has(role)) throw new FormatError(`${column} appears twice. Keep one.`);
    found.set(role, index);
  }
  const id = found.get('id');
  if (id === undefined) throw new FormatError('The table has no `id` column. Add one that names each item.');
  return { id, labelled: [...found].flatMap(([role, index]) => (role === 'id' ? [] : { ...role, index })) };
}

function parseLabel(cell: unknown, { label, levels }: LabelCriterion, table: Table, where: string) {
  const text = cellText(cell);
  if (!text) return undefined;
  const value = (levels ? undefined : ANSWERS.get(text.toLowerCase())) ?? cellNumber(cell, table);
  if (value !== undefined && (levels ?? [0, 1]).includes(value)) return value;
  const choices = levels ? `one of the levels ${levels.join(', ')}` : 'YES or NO';
  throw new FormatError(
    `${where}: ${quote(text)} is not a label for ${quote(label)}. Write ${choices}, or leave the cell empty.`,
  );
}

function toLabels(table: Table, items: readonly LabelItem[], criteria: readonly LabelCriterion[]) {
  const writeId = createIdWriter(items);
  const byId = new Map(items.flatMap((item) => [item.id, writeId(item.id)].map((id) => [id, item] as const)));
  const { id: idIndex, labelled } = findColumns(table, criteria);
  const columns = labelled.map((column) => ({
    ...column,
    seen: new Map<LabelItem, { value: number; where: string }>(),
  }));
  for (const { cells, where } of table.rows) {
    const id = cellText(cells[idIndex]);
    if (!id) throw new FormatError(`${where}: The row has no id. Add it, or delete the row.`);
    const item = byId.get(id);
    if (!item)
      throw new FormatError(
        `${where}: No item has the id ${quote(id)}. Correct it, or delete the row.${didYouMean(id, byId.keys())}`,
      );
    for (const column of columns) {
      const value = parseLabel(cells[column.index], column, table, where);
      if (value === undefined) continue;
      const earlier = column.seen.get(item);
      if (earlier && earlier.value !== value)
        throw new FormatError(
          `${where}: ${quote(id)} has another label for ${quote(column.label)} in ${earlier.where.toLowerCase()}. Keep one.`,
        );
      column.seen.set(item, { value, where });
    }
  }
  return columns
    .filter(({ seen }) => seen.size)
    .sort((a, b) => compareText(a.label, b.label))
    .map(({ label, levels = [0, 1], seen }) => ({
      metric: label,
      scale: rangeOf(levels),
      labels: [...seen]
        .sort(([a], [b]) => compareText(a.id, b.id))
        .map(([{ id, task, example_id = id, epoch }, { value }]) => ({ task, example_id, epoch, value })),
    }));
}

/**
 * Reads a table of `id` and a column for each labelled criterion. An empty cell is not labelled.
 * @throws {@link FormatError} with the file, the row and the fix.
 */
export const readLabels = (
  file: string,
  items: readonly LabelItem[],
  criteria: readonly LabelCriterion[],
): RunCriterionLabels[] =>
  withFileName(file, () => {
    const table = parseTable(lazyFile(file).read(), file, { isTable: true, allowShortRows: true });
    const labels = toLabels(table, items, criteria);
    if (!labels.length) throw new FormatError("The table has no labels. Fill in a criterion's column.");
    return labels;
  });

/** Records labels in the folder of a run that has a journal, in place of any earlier ones. */
export function recordLabels(folder: string, criteria: RunCriterionLabels[]): void {
  const [journal] = listJournals(folder);
  if (!journal)
    throw new RunSetupError(`${folder}: The folder holds no run to label. Judge the items first.`);
  const plan = planOf(journal.header);
  const earlier = journal.labelsFile && parseLabelsFile(journal.labelsFile);
  // The same labels keep the same report.
  if (earlier?.plan === plan && settingKey(earlier.criteria) === settingKey(criteria)) return;
  const record: RunLabels = { evalguard_labels: 1, plan, revision: (earlier?.revision ?? 0) + 1, criteria };
  const temporary = join(folder, `.${LABELS_NAME}.${process.pid}`);
  try {
    writeFileSync(temporary, `${JSON.stringify(record)}\n`);
    renameSync(temporary, join(folder, LABELS_NAME));
  } catch (error) {
    throw new RunSetupError(
      `${folder}: Cannot record the labels (${getErrorCode(error)}). Check that you can write to the folder.`,
    );
  }
}

function toCell(text = ''): string {
  const safe = maskText(text).replace(/(?![\t\n])\p{Cc}/gu, '');
  return safe.length > MAX_CELL_LENGTH ? `${truncate(safe, MAX_CELL_LENGTH)} [cut to fit the cell]` : safe;
}

/**
 * Writes a random sample of the items as a CSV for people to label, and returns its size. It shows no verdict, which
 * would sway them. The rows are in drawn order, so the first rows are a random sample too. It never replaces a file.
 */
export function writeLabelSample(
  file: string,
  items: readonly SampleItem[],
  criteria: readonly LabelCriterion[],
  { size, seed = 0 }: { size: number; seed?: number },
): number {
  const drawn = items
    .map((item) => ({ item, rank: createHash('sha256').update(`labels ${seed}\n${item.id}`).digest('hex') }))
    .sort((a, b) => compareText(a.rank, b.rank))
    .slice(0, size)
    .map(({ item }) => ({ id: item.id, text: new Map(Object.entries(item.text())) }));
  const names = [...new Set(drawn.flatMap(({ text }) => [...text.keys()].filter((name) => text.get(name))))];
  const labels = criteria.map(({ label }) => label);
  const toTitle = (name: string) =>
    TEXT_COLUMNS.includes(name) && !labels.map(columnKey).includes(name) ? name : `${TEXT_PREFIX} ${name}`;
  const writeId = createIdWriter(items);
  const rows = [
    ['id', ...names.map(toTitle), ...labels],
    ...drawn.map(({ id, text }) => [
      writeId(id),
      ...names.map((name) => toCell(text.get(name))),
      ...labels.map(() => ''),
    ]),
  ];
  const csv = Papa.unparse(rows, { quotes: true, escapeFormulae: /^\s*[=+\-@＝＋－＠]/ });
  try {
    mkdirSync(dirname(file), { recursive: true });
    // Excel needs the BOM to read UTF-8.
    writeFileSync(file, `\ufeff${csv}\r\n`, { flag: 'wx' });
  } catch (error) {
    const code = getErrorCode(error);
    throw new RunSetupError(
      code === 'EEXIST'
        ? `${file}: The file exists, and may hold labels. Choose another name, or delete it.`
        : `${file}: Cannot write the sample (${code}). Choose a place that you can write to.`,
    );
  }
  return drawn.length;
}

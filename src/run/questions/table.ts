import { FormatError } from '../../parsing/error';
import type { Table } from '../../parsing/table';
import { cellList, cellText } from '../../parsing/table/cells';
import { quote } from '../../shared/text';
import { isObject, valueAt } from '../../shared/values';
import { assignRoles, type Column, describeColumns, type Role, withRole } from './columns';
import { type Entry, RowError, type Source, toChoices, toTexts, type Wording } from './entry';

/** Only a column with a plural name holds lists as text. Elsewhere, "[1, 2]" is one answer. */
const listIn = ({ key }: Column, cell: unknown) => (key.endsWith('s') ? (cellList(cell) ?? cell) : cell);

/** Choices are in the order of their names, such as "A" to "D", whatever the order of the columns. */
function sortChoices(columns: Column[]): Column[] {
  const isLabelled = columns.every(({ key }) => /(?:^|_|choice|option)[a-z]$|\d$/.test(key));
  return isLabelled
    ? [...columns].sort((a, b) => a.key.localeCompare(b.key, 'en', { numeric: true }))
    : columns;
}

/** Reads a list, or the `{ label, text }` lists of ARC and similar data sets. */
function readChoiceList(cell: unknown): Entry['choices'] {
  if (cell === undefined) return [];
  const labels = cellList(valueAt(cell, 'label')) ?? [];
  const isInOrder = labels.every(
    (label, at) => label === String.fromCharCode(65 + at) || label === `${at + 1}`,
  );
  const list = cellList(isInOrder ? (valueAt(cell, 'text') ?? cell) : cell);
  if (!list) throw new RowError('The choices are not a list. Write them as ["first", "second"].');
  return toChoices(list);
}

function createRowReader(columns: Column[]): (cells: unknown[]) => Entry | undefined {
  const byRole = new Map(columns.map(({ role }) => [role, role ? withRole(columns, role) : []]));
  const having = (role: Role) => byRole.get(role) ?? [];
  const choices = sortChoices(having('choice'));

  return (cells) => {
    const cellOf = (role: Role) => cells[having(role)[0]?.index ?? -1];
    const textsIn = (column: Column) => toTexts(listIn(column, cells[column.index]));
    function wordingsIn(column: Column, texts = textsIn(column)): Wording[] {
      const paraphrases = having('paraphrase')
        .filter(({ original }) => original === column)
        .flatMap(textsIn);
      if (!paraphrases.length) return texts.map((text) => ({ text }));
      if (texts.length !== 1)
        throw new RowError(`${quote(column.name)} has a paraphrase, so it must hold exactly one text.`);
      return texts.map((text) => ({ text, paraphrases }));
    }
    function readIndex(): number | undefined {
      const first = having('index0').length ? 0 : 1;
      const text = cellText(cellOf(`index${first}`));
      return text === undefined ? undefined : Number(text) - first;
    }

    if (cellOf('redacted') !== undefined) return undefined;
    const slices = having('slice').flatMap(({ name, index }) => {
      const label = cellText(cells[index]);
      return label === undefined ? [] : [[name, label] as const];
    });
    const object =
      isObject(cellOf('answer')) && cellOf('expected') === undefined ? cellOf('answer') : undefined;
    return {
      id: cellText(cellOf('id')),
      type: cellText(cellOf('type')),
      questions: having('question').flatMap((column) => wordingsIn(column)),
      correct: object ? [] : having('answer').flatMap((column) => wordingsIn(column)),
      incorrect: having('incorrect').flatMap((column) => wordingsIn(column)),
      choices:
        choices.length === 1
          ? readChoiceList(cellOf('choice'))
          : choices.map((column) => wordingsIn(column, toTexts([cells[column.index]]))[0]),
      index: readIndex(),
      schema: cellOf('schema'),
      expected: object ?? cellOf('expected'),
      slices: slices.length ? Object.fromEntries(slices) : undefined,
    };
  };
}

export function readTable(table: Table, mapping?: Record<string, string>): Source {
  if (!table.rows.length)
    throw new FormatError(
      'The file has no questions. Add a header, such as "question,answer", and a row for each.',
    );
  const columns = assignRoles(table.columns, mapping);
  const read = createRowReader(columns);
  return {
    rows: table.rows.map(({ cells, where }) => ({ where: () => where, read: () => read(cells) })),
    notices: [...table.notes, ...describeColumns(columns)],
    decimalComma: table.decimalComma,
  };
}

/** Reads the layout with a row for each example. */

import type { TableRow } from '../../../parsing/table';
import { cellList, cellText } from '../../../parsing/table/cells';
import { groupBy } from '../../../shared/collections';
import { plural, quote } from '../../../shared/text';
import { createExampleKeys, type ExampleKey, scoreAttempts, toExampleId } from '../../example-scores';
import type { ResultTexts } from '../../example-text';
import { type Column, withRole } from './columns';
import { createRowText, readSlices } from './details';
import type { ResultTable } from './layout';
import { isIndexName, nameKey, roleOfName } from './roles';
import {
  columnOf,
  describeRows,
  identifyRow,
  metricOfColumn,
  requiredText,
  type Scores,
  scoreColumns,
} from './rows';
import { cellError, columnOption, numberAt, textAt } from './values';

/** The columns that describe an example, apart from its scores. */
export interface ExampleColumns {
  /** Undefined if examples are identified by their content. */
  id: Column | undefined;
  content: Column[];
}

const BLANK = /^[-–—]?$/;
const WHOLE_NUMBER = /^\d+(?:\.0+)?$/;

/** The same for a cell in every file format: 5, "5" and "5.0" are equal, and so are a list and its text. */
function normalise(cell: unknown): unknown {
  const text = cellText(cell)?.normalize().replace(/\s+/g, ' ');
  return cellList(cell) ?? (text && WHOLE_NUMBER.test(text) ? text.replace(/\..*/, '') : (text ?? null));
}

/** Numbers may be only positions in the file, so an example's content takes precedence over them. */
export function findExampleColumns(table: ResultTable): ExampleColumns {
  const { roles, rows } = table;
  const inputs = withRole(roles, 'input');
  // A prompt may be the thing under test, and `answer` may be the model's.
  const questions = inputs.filter(({ key, isGiven }) => isGiven || key !== 'prompt');
  const targets = withRole(roles, 'target').filter(({ key, isGiven }) => isGiven || key !== 'answer');
  const content = inputs.length ? [...(questions.length ? questions : inputs), ...targets] : [];
  const id = columnOf(table, 'id') ?? roles.find(({ key, isGiven }) => !isGiven && isIndexName(key));
  const isPosition = !id?.isGiven && rows.every((row) => WHOLE_NUMBER.test(textAt(row, id) ?? '0'));
  return { id: content.length && isPosition ? undefined : id, content };
}

/** Returns a function that makes the example of each row of one result. */
function createExampleReader(table: ResultTable, { id, content }: ExampleColumns) {
  const toKey = createExampleKeys();
  return (row: TableRow, position: number): ExampleKey => {
    const cells = content.map(({ index }) => normalise(row.cells[index]));
    const source = id ?? content[0];
    if (source && (id ? [id] : content).every((column) => BLANK.test(textAt(row, column) ?? '')))
      throw cellError(
        row,
        source,
        `The cell is empty, so the row is not an example. Remove the row if it is a total, or pass ${columnOption(source.name, 'ignore')}.`,
      );
    const key = toKey({
      id: id ? cellText(normalise(row.cells[id.index])) : source ? undefined : String(position),
      content: cells.length ? cells : undefined,
    });
    const cluster = requiredText(table, row, 'cluster');
    return cluster === undefined ? key : { ...key, cluster: toExampleId(cluster) };
  };
}

/** Reads the rows of one report. */
export function readExamples(
  table: ResultTable,
  rows: TableRow[],
  defaultTask: string,
  columns: ExampleColumns,
): Scores {
  const scores: Scores = { results: [], unscored: [], notes: [] };
  const samples = [];
  const texts: ResultTexts[] = [];
  const textOf = createRowText(table);
  for (const group of groupBy(rows, (row) => JSON.stringify(identifyRow(table, row, defaultTask))).values()) {
    const [first] = group;
    if (!first) continue;
    const { task, filter, metric: named } = identifyRow(table, first, defaultTask);
    if (named && ['n', 'stderr', 'ignore'].includes(roleOfName(nameKey(named)) ?? '')) {
      scores.notes.push(`The rows of ${quote(named)} were not read as scores.`);
      continue;
    }
    const readExample = createExampleReader(table, columns);
    const examples = group.map((row, position) => ({ row, example: readExample(row, position) }));
    const slices = readSlices(table, group, scores.notes);
    const withText = examples.flatMap(({ row, example: { example_id } }) => {
      const text = textOf(row);
      return text ? { example_id, text } : [];
    });
    const clusters = new Set(examples.map(({ example }) => example.cluster)).size;
    if (clusters < group.length)
      scores.notes.push(
        `${group.length} rows of ${quote(task)} count as ${plural(clusters, 'independent example')}.`,
      );
    for (const column of scoreColumns(table)) {
      const ids = { task, metric: (column.role === 'value' && named) || metricOfColumn(column), filter };
      const scored = scoreAttempts(
        { ...ids, ...describeRows(table, group) },
        examples.map(({ row, example }, position) => ({
          ...example,
          value: numberAt(table, row, column),
          slices: slices[position],
        })),
      );
      if (scored.result) scores.results.push(scored.result);
      else scores.unscored.push(ids);
      samples.push(scored.samples);
      if (withText.length) texts.push({ described: ids, examples: withText });
    }
  }
  // The order of rows alone is no ground for pairing: a table may be sorted by score.
  return { ...scores, texts, samples: columns.id || columns.content.length ? samples.flat() : undefined };
}

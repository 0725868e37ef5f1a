/** Decides what a row stands for, and which of the remaining columns hold scores. */

import { FormatError, otherKindError } from '../../../parsing/error';
import type { Table } from '../../../parsing/table';
import { groupBy } from '../../../shared/collections';
import { quote } from '../../../shared/text';
import { isCategoryName } from '../../slices';
import { type Column, withRole } from './columns';
import { hasMetricPrefix } from './mlflow';
import { isIndexName, isMetricName, isTallyName, isValueName } from './roles';
import { rejectSecondHeader, rejectTotalRow } from './stray-rows';
import { columnOption, filledTexts, isScoreText, numbersOf, textAt, toFlag } from './values';

/** What each row holds. */
export type Layout = 'score' | 'model' | 'example';

export interface ResultTable extends Table {
  layout: Layout;
  /** The columns with their roles. A column without one holds numbers that may or may not be scores. */
  roles: Column[];
}

const LABEL_NAMES = ['name', 'run_name', 'mlflow_run_name', 'system'];

function holdsScores(table: Table, column: Column): boolean {
  const texts = filledTexts(table, column);
  const scores = texts.filter(isScoreText).length;
  if (isMetricName(column.key)) return scores > 0 || !texts.length;
  return texts.length ? scores * 2 >= texts.length : table.rows.some((row) => textAt(row, column));
}

function areScoresBinary(table: Table, columns: Column[]): boolean {
  const open = withRole(columns, 'metric', 'value', undefined);
  const named = open.filter(({ role, key }) => role || isMetricName(key));
  return (named.length ? named : open).some((column) => {
    const numbers = numbersOf(table, column);
    return numbers.length > 1 && numbers.every((value) => value === 0 || value === 1);
  });
}

/** A column of labels with no name, or a general one, holds models in a leaderboard and ids elsewhere. */
function assignLabel(table: Table, columns: Column[]): void {
  const has = (...roles: Column['role'][]) => withRole(columns, ...roles).length > 0;
  const label = columns.find(
    (column) =>
      !column.isGiven &&
      (LABEL_NAMES.includes(column.key) || (column.index === 0 && isIndexName(column.key))) &&
      filledTexts(table, column).some((text) => !isScoreText(text)),
  );
  if (!label) return;
  const isExample =
    has('input', 'output', 'target', 'id') || (!has('run', 'n', 'stderr') && areScoresBinary(table, columns));
  const role = isExample ? 'id' : 'model';
  if (!has(role)) label.role = role;
}

function repeatedRowsError({ rows }: Pick<Table, 'rows'>, columns: Column[]): FormatError {
  const [first, second] = rows;
  const differing = columns.find(
    (column) =>
      first &&
      second &&
      !['metric', 'value', 'n', 'stderr', undefined].includes(column.role) &&
      textAt(first, column) !== textAt(second, column),
  );
  return new FormatError(
    `${first?.where} and ${second?.where.toLowerCase()} have the same model, task and metric. Name the column that tells them apart: ${columnOption(differing?.name ?? 'NAME', 'id')} if the rows are examples, or else the role model, task, filter or run.`,
    { isOtherKind: !withRole(columns, 'model', 'task', 'metric name').length },
  );
}

function hasRowPerExample(table: Table, columns: Column[]): boolean {
  const has = (...roles: Column['role'][]) => withRole(columns, ...roles).length > 0;
  const [size] = withRole(columns, 'n', 'stderr');
  const [content] = withRole(columns, 'input', 'output');
  if (size && content && !has('id') && !areScoresBinary(table, columns))
    throw new FormatError(
      `${quote(content.name)} suggests a row for each example, but ${quote(size.name)} suggests totals. Pass ${columnOption(size.name, 'ignore')} for examples, or ${columnOption(content.name, 'filter')} for totals.`,
      { isOtherKind: !has('model', 'metric name') },
    );
  if (content || has('cluster')) return true;
  const findRepeats = (...roles: Column['role'][]) => {
    const keys = withRole(columns, 'model', 'task', 'metric name', 'filter', ...roles);
    const groups = groupBy(table.rows, (row) => JSON.stringify(keys.map((column) => textAt(row, column))));
    return [...groups.values()].find((rows) => rows.length > 1);
  };
  if (!findRepeats()) return has('id') && !has('model', 'task', 'metric name', 'n', 'stderr');
  const isBinary = areScoresBinary(table, columns);
  const isBare = columns.every(
    ({ role, key }) => role === undefined || role === 'metric' || isIndexName(key),
  );
  if (has('id', 'target') ? !size || isBinary : !size && (isBare || (isBinary && !has('run')))) return true;
  const rows = findRepeats('run', 'date');
  if (rows) throw repeatedRowsError({ rows }, columns);
  return false;
}

/** The role of a column of numbers that has none yet. Undefined if the table does not show that they are scores. */
function roleOfNumbers(table: Table, column: Column, layout: Layout, needsName: boolean): Column['role'] {
  const isFraction = numbersOf(table, column).every((value) => value >= 0 && value <= 1);
  // The number of correct answers, or the number of the correct choice.
  if (isTallyName(column.key) && !isFraction) return undefined;
  if (isMetricName(column.key) || isValueName(column.key)) return 'metric';
  if (layout === 'example') return isFraction ? 'metric' : undefined;
  const isFlag = filledTexts(table, column).some((text) => toFlag(text) !== undefined);
  return needsName || isFlag ? undefined : 'metric';
}

/** Settles the roles that depend on the content. Changes `columns`. */
export function findLayout(table: Table, columns: Column[]): ResultTable {
  rejectSecondHeader(table);
  const isLong = withRole(columns, 'value').length > 0;
  for (const column of withRole(columns, undefined))
    if (isLong || !holdsScores(table, column)) column.role = 'ignore';
  if (!withRole(columns, 'metric', 'value', undefined).length)
    throw otherKindError(
      'The table has no column of scores. If it has one, name it with --column NAME=metric.',
    );
  assignLabel(table, columns);
  const layout = hasRowPerExample(table, columns) ? 'example' : isLong ? 'score' : 'model';
  if (layout === 'example') rejectTotalRow(table, columns);
  // Without prefixes, the parameters of a run look like its metrics.
  const needsName =
    withRole(columns, 'run').some(({ isGiven }) => !isGiven) && !table.columns.some(hasMetricPrefix);
  for (const column of withRole(columns, undefined))
    column.role = roleOfNumbers(table, column, layout, needsName);
  const unused =
    layout === 'example'
      ? withRole(columns, 'n', 'stderr', 'run').filter(({ role, isGiven }) => role !== 'run' || !isGiven)
      : withRole(columns, 'id', 'target', 'slice');
  for (const column of unused) column.role = 'ignore';
  // Decided last, because a column such as `level` can also hold scores.
  for (const column of layout === 'example' ? withRole(columns, 'ignore', undefined) : [])
    if (!column.isGiven && isCategoryName(column.key)) column.role = 'slice';
  if (withRole(columns, 'metric', 'value').length) return { ...table, layout, roles: columns };
  const [{ name = 'NAME' } = {}] = withRole(columns, undefined);
  throw otherKindError(
    `No column is clearly a score. If ${quote(name)} is one, pass ${columnOption(name, 'metric')}.`,
  );
}

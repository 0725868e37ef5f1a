/** What rows mean in every layout. */

import type { ReportResult, Sample, UnscoredResult } from '../../../../api-models/typescript/axios/models';
import { describeSetting } from '../../../core/setup';
import type { TableRow } from '../../../parsing/table';
import { isNumberText } from '../../../parsing/table/numbers';
import { commonValue } from '../../../shared/collections';
import { compareText } from '../../../shared/text';
import type { ResultTexts } from '../../example-text';
import { toDirection } from '../../scores';
import { toSetup } from '../../setup';
import { type Column, withRole } from './columns';
import type { ResultTable } from './layout';
import { withoutPrefix } from './mlflow';
import { cellError, columnOption, isMissing, numberAt, textAt, toFlag, toSafeId } from './values';

/** The scores of one report. */
export interface Scores {
  results: ReportResult[];
  unscored: UnscoredResult[];
  samples?: Sample[];
  texts?: ResultTexts[];
  notes: string[];
}

export const columnOf = ({ roles }: ResultTable, role: Column['role']) =>
  roles.find((column) => column.role === role);

/** The text of a column that every row must fill. Undefined if the table has no such column. */
export function requiredText(table: ResultTable, row: TableRow, role: Column['role']): string | undefined {
  const column = columnOf(table, role);
  const text = textAt(row, column);
  if (!column || text !== undefined) return text;
  throw cellError(
    row,
    column,
    `The ${role} is empty. Fill it in, or pass ${columnOption(column.name, 'ignore')}.`,
  );
}

/** A column's name as a metric id, which does not depend on how the header is capitalised. */
export const metricOfColumn = ({ name }: Column) =>
  toSafeId(withoutPrefix(name)).toLowerCase().replace(/\s+/g, '_') || 'score';

/** The columns of scores, in an order that does not depend on the file. */
export const scoreColumns = ({ roles }: ResultTable) =>
  withRole(roles, 'metric', 'value').sort((a, b) => compareText(metricOfColumn(a), metricOfColumn(b)));

/** The task and filter of a row, and its metric if a column names it. */
export function identifyRow(table: ResultTable, row: TableRow, defaultTask: string) {
  // Runs of one export need not log the same parameters.
  const task = columnOf(table, 'run')
    ? textAt(row, columnOf(table, 'task'))
    : requiredText(table, row, 'task');
  const filter = textAt(row, columnOf(table, 'filter'));
  const metric = requiredText(table, row, 'metric name');
  return {
    task: toSafeId(task ?? defaultTask),
    metric: metric && toSafeId(metric),
    filter: filter === undefined || filter === 'none' ? undefined : toSafeId(filter),
  };
}

/** The direction and the settings on which all the rows of a result agree. */
export function describeRows(
  table: ResultTable,
  rows: TableRow[],
): Pick<ReportResult, 'direction' | 'setup'> {
  const settingAt = (row: TableRow, column: Column) => {
    const text = textAt(row, column);
    if (text !== undefined && isNumberText(text)) return numberAt(table, row, column);
    return isMissing(text) ? undefined : text;
  };
  const settings = withRole(table.roles, 'setting').map((column) => [
    describeSetting(column.key).name,
    commonValue(rows.map((row) => settingAt(row, column))),
  ]);
  const direction = columnOf(table, 'direction');
  const flags = rows.map((row) => textAt(row, direction));
  const isHigherBetter = commonValue(
    flags.map((text) => toFlag(text === '1' ? 'yes' : text === '0' ? 'no' : text)),
  );
  return { direction: toDirection(isHigherBetter), setup: toSetup(Object.fromEntries(settings)) };
}

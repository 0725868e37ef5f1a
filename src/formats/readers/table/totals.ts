/** Reads the layouts with a row for each score or for each model. */
import type { TableRow } from '../../../parsing/table';
import { groupBy } from '../../../shared/collections';
import { quote } from '../../../shared/text';
import { type Column, withRole } from './columns';
import type { ResultTable } from './layout';
import { metricOfStderr, nameKey, roleOfName } from './roles';
import { columnOf, describeRows, identifyRow, metricOfColumn, type Scores, scoreColumns } from './rows';
import { cellError, columnOption, numberAt, textAt } from './values';

interface Cell {
  row: TableRow;
  column: Column | undefined;
}

function readSize(table: ResultTable, { row, column }: Cell, kind: 'n' | 'stderr'): number | undefined {
  const value = numberAt(table, row, column);
  if (!column || value === undefined || (value >= 0 && (kind === 'stderr' || Number.isSafeInteger(value))))
    return value;
  const expected = kind === 'n' ? 'a number of examples' : 'a standard error';
  throw cellError(
    row,
    column,
    `${value} is not ${expected}. Correct it, or pass ${columnOption(column.name, 'ignore')}.`,
  );
}

/** `acc_stderr` belongs to `acc`. A bare `stderr` belongs to the only metric, or to the one just before it. */
function stderrColumn({ roles }: ResultTable, scores: Column[], score: Column): Column | undefined {
  const columns = withRole(roles, 'stderr');
  return (
    columns.find(({ key }) => metricOfStderr(key) === score.key) ??
    columns.find(
      ({ key, index, isGiven }) =>
        (isGiven || !metricOfStderr(key)) && (scores.length === 1 || index === score.index + 1),
    )
  );
}

/** MLflow's states of a run that did not finish. */
const UNFINISHED = /^(?:running|scheduled|failed|killed)$/i;

const SHARE_OF_EXAMPLES = /^(?:acc|accuracy|exact_match|em|(?:pass|success|resolved|error)_rate)$/;

/** The standard error of a share of `n` examples. Partial credit can only make the true one smaller. */
const binomialStderr = (metric: string, value: number, n: number | undefined) =>
  n !== undefined && n > 1 && value >= 0 && value <= 1 && SHARE_OF_EXAMPLES.test(nameKey(metric))
    ? Math.sqrt((value * (1 - value)) / (n - 1))
    : undefined;

/** Reads the rows of one report. */
export function readTotals(table: ResultTable, rows: TableRow[], defaultTask: string): Scores {
  const scores: Scores = { results: [], unscored: [], notes: [] };
  const columns = scoreColumns(table);
  const status = table.roles.find(({ key }) => key === 'status');
  const identified = rows.map((row) => {
    const ids = identifyRow(table, row, defaultTask);
    const key = nameKey(ids.metric ?? '');
    return { row, key, role: key ? roleOfName(key) : undefined, ...ids };
  });
  for (const group of groupBy(identified, ({ task, filter }) => JSON.stringify([task, filter])).values()) {
    // A count or a standard error can have a row of its own.
    const countRow = group.find(({ role }) => role === 'n')?.row;
    const stderrRows = new Map(group.map(({ key, row }) => [metricOfStderr(key), row]));
    const ownRow = (row: TableRow | undefined) => row && { row, column: columnOf(table, 'value') };
    for (const { row, key, role, task, filter, metric: named } of group) {
      if (role === 'n' || role === 'stderr' || role === 'ignore') {
        scores.notes.push(`The rows of ${quote(named ?? '')} were not read as scores.`);
        continue;
      }
      for (const column of columns) {
        const ids = { task, metric: (column.role === 'value' && named) || metricOfColumn(column), filter };
        const value = numberAt(table, row, column);
        const n = readSize(table, ownRow(countRow) ?? { row, column: columnOf(table, 'n') }, 'n');
        const stderr = ownRow(stderrRows.get(key)) ?? { row, column: stderrColumn(table, columns, column) };
        if (value === undefined || n === 0) scores.unscored.push(ids);
        else
          scores.results.push({
            ...ids,
            value,
            n,
            stderr: readSize(table, stderr, 'stderr') ?? binomialStderr(ids.metric, value, n),
            partial: (columnOf(table, 'run') && UNFINISHED.test(textAt(row, status) ?? '')) || undefined,
            ...describeRows(table, [row]),
          });
      }
    }
  }
  return scores;
}

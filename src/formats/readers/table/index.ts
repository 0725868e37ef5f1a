import { FormatError } from '../../../parsing/error';
import type { TableRow } from '../../../parsing/table';
import { groupBy } from '../../../shared/collections';
import { listFirst, quote } from '../../../shared/text';
import { asTimestamp } from '../../../shared/values';
import { type Converter, type OpenFile, toConvertedReport } from '../../converter';
import { createTextOpener } from '../../example-text';
import type { ReadOptions } from '../../format';
import { unknownFormatError } from '../../other-kinds';
import { type ParsedReport, REPORT_TYPES } from '../../read';
import { nameColumns, withRole } from './columns';
import { describeColumns } from './describe';
import { findExampleColumns, readExamples } from './examples';
import { findLayout, type ResultTable } from './layout';
import { isMeantAsTable, namesResults, openTable } from './recognise';
import { columnOf, metricOfColumn, requiredText, type Scores } from './rows';
import { readTotals } from './totals';
import { textAt } from './values';

const TYPE = 'table';
/** The same for every file, so that two tables can be compared. */
const DEFAULT_TASK = 'table';

function modelAt(table: ResultTable, row: TableRow): string | undefined {
  const runName = table.roles.find(({ key }) => /^(?:mlflow_)?run_name$/.test(key));
  return textAt(row, columnOf(table, 'model')) ?? textAt(row, runName) ?? requiredText(table, row, 'model');
}

/** One group for each model and run. In a table of totals, each date is a run too. */
function groupByReport(table: ResultTable): TableRow[][] {
  const runs = withRole(table.roles, 'run', ...(table.layout === 'example' ? [] : (['date'] as const)));
  const key = (row: TableRow) =>
    JSON.stringify([modelAt(table, row), ...runs.map((run) => textAt(row, run))]);
  return [...groupBy(table.rows, key).values()];
}

function rejectRepeatedMetrics({ roles }: ResultTable): void {
  for (const [metric, columns] of groupBy(withRole(roles, 'metric'), metricOfColumn))
    if (columns.length > 1)
      throw new FormatError(`Several columns are named ${quote(metric)}. Rename all but one.`);
}

function readDate(table: ResultTable, rows: TableRow[], notes: string[]): string | undefined {
  const column = columnOf(table, 'date');
  const texts = [...new Set(rows.flatMap((row) => textAt(row, column) ?? []))];
  const dates = texts.flatMap(
    (text) => asTimestamp(/^\d{13}$/.test(text) ? Number(text) / 1000 : text) ?? [],
  );
  if (column && dates.length < texts.length)
    notes.push(`Ignored unrecognised dates in ${quote(column.name)}. Use the format 2026-01-31.`);
  return dates.sort().at(-1);
}

function toReport(table: ResultTable, rows: TableRow[], scores: Scores): ParsedReport {
  const { results, unscored, samples, texts = [], notes } = scores;
  const missing = [...new Set(unscored.map(({ metric }) => quote(metric)))];
  return toConvertedReport(TYPE, {
    model: rows[0] && modelAt(table, rows[0]),
    created_at: readDate(table, rows, notes),
    tasks: [],
    results,
    unscored,
    samples,
    openText: createTextOpener(texts),
    warnings: missing.length ? [`There is no score for ${listFirst(missing, 5)}.`] : [],
  });
}

function readTable(table: ResultTable, options: ReadOptions): { reports: ParsedReport[]; notes: string[] } {
  rejectRepeatedMetrics(table);
  const task = options.taskName ?? DEFAULT_TASK;
  const examples = table.layout === 'example' ? findExampleColumns(table) : undefined;
  const notes = new Set([...table.notes, ...describeColumns(table, examples, options)]);
  const reports = groupByReport(table).map((rows) => {
    const scores = examples ? readExamples(table, rows, task, examples) : readTotals(table, rows, task);
    const report = toReport(table, rows, scores);
    for (const note of scores.notes) notes.add(note);
    return report;
  });
  return { reports, notes: [...notes] };
}

function convert(given: OpenFile, options: ReadOptions): ParsedReport[] | undefined {
  const isInOwnFolder = /(?:^|\/)table\/[^/]+$/i.test(given.name);
  if (options.needsTableFolder && !isInOwnFolder) return undefined;
  const file = { ...given, found: given.found && !options.needsTableFolder };
  const parsed = openTable(file, options);
  if (!parsed) return undefined;
  const isResults = namesResults(parsed.columns, options);
  if (file.found && !isResults) return undefined;
  try {
    if (!parsed.rows.length)
      throw new FormatError('The table has no rows. Pass the table of a finished run.');
    const table = findLayout(parsed, nameColumns(parsed, options));
    // A question file may call the number of the right choice `correct`.
    const usedNames = table.roles.flatMap(({ name, role }) => (role && role !== 'ignore' ? name : []));
    if (file.found && table.layout === 'example' && !namesResults(usedNames, options)) return undefined;
    // Many formats are lists of records with a number in each, so one of totals must name a model or a metric.
    const isUnnamed = !isResults && table.layout === 'model' && !columnOf(table, 'model');
    if (isUnnamed && !isMeantAsTable(file, options) && file.document() !== undefined) return undefined;
    const { reports, notes } = readTable(table, options);
    // The notes stay out of the source, so that a report's id does not depend on how its file was saved.
    if (!options.onNotice)
      return reports.map((report) => ({ ...report, warnings: [...report.warnings, ...notes] }));
    options.onNotice(`${file.name}: ${notes.join(' ')}`);
    return reports;
  } catch (error) {
    const isOtherKind = error instanceof FormatError && error.isOtherKind;
    if (!isOtherKind || isResults || isMeantAsTable(file, options)) throw error;
    // Read as one document, JSON Lines would be called invalid.
    if (/\.(?:jsonl|ndjson)(?:\.gz)?$/i.test(file.name)) throw unknownFormatError(REPORT_TYPES.join(', '));
    return undefined;
  }
}

/** Tables with a row for each score, model or example, such as ragas results, MLflow exports and leaderboards. */
export const resultTable: Converter = { type: TYPE, convert };

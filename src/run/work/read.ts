import { basename } from 'node:path';
import { isFolder, readFileBytes } from '../../catalog/files';
import { type FileReport, readAllResultFiles, readResultFiles } from '../../catalog/read-results';
import { FormatError, withFileName } from '../../parsing/error';
import { parseTable } from '../../parsing/table';
import { commonValue } from '../../shared/collections';
import { listFirst, toId } from '../../shared/text';
import { workFromReportFile } from './report-files';
import { readWorkTable } from './table';
import { readTraces } from './traces';
import type { Work } from './work';

export interface WorkOptions {
  /** The model that did the work. It also selects one of several. */
  model?: string;
  /** The task of a table or a file of traces. The default is the file's base name. */
  taskName?: string;
  /** The roles of a table's columns, by name. The other columns are guessed. */
  columns?: Record<string, string>;
}

const TABLE_FILE = /\.(?:[ct]sv|txt|xlsx|parquet)(?:\.gz)?$/i;

/** The reports in a file of a result format. Tables and traces are left to `readRows`. */
async function readFileReports(file: string): Promise<FileReport[]> {
  const files: FileReport[] = [];
  for await (const { name, report } of readResultFiles([file]))
    if (report && !['table', 'traces'].includes(report.report_type)) files.push({ name, report });
  return files;
}

function selectReport(path: string, all: FileReport[], model: string | undefined): FileReport {
  const withTrials = all.filter(({ report }) => report.trials?.length || report.report_type === 'inspect');
  const files = withTrials.length ? withTrials : all;
  const named = files.filter(
    ({ report }) => model && [report.model, report.context?.model_name].includes(model),
  );
  const [only, ...others] = named.length ? named : files;
  if (only && !others.length) return only;
  const runs = files.map(({ name, report }) => `${report.model ?? 'no model'} in ${name}`);
  throw new FormatError(
    `Found several runs: ${listFirst(runs, 10)}. Select one with --model or by its path, or push them and judge each by its report ID.`,
    { file: path },
  );
}

function readRows(file: string, { taskName, ...options }: WorkOptions): Work {
  const bytes = readFileBytes(file);
  const traces = TABLE_FILE.test(file) || options.columns ? undefined : readTraces(file, bytes);
  const { items, model, notices } = traces
    ? { items: traces, model: options.model, notices: [] }
    : readWorkTable(parseTable(bytes, file, { isTable: true, allowShortRows: true }), options);
  const models = [...new Set(items.flatMap(({ trajectory }) => trajectory?.agent.model_name ?? []))];
  if (model === undefined && models.length > 1)
    throw new FormatError(
      `The traces name several models: ${listFirst(models, 10)}. Split the file, or pass --model to judge them as one system.`,
    );
  const name = taskName ?? toId(basename(file).replace(/(?<=.)\.\w+(?:\.gz)?$/i, ''));
  return {
    model: model ?? commonValue(models),
    tasks: [{ name, items, setup: { generation: undefined } }],
    notices,
  };
}

/**
 * Reads a job, a run, a result file with trials, a file of traces or a table of outputs.
 *
 * @throws {@link FormatError} if the path as a whole cannot be read.
 */
export async function readWork(path: string, options: WorkOptions = {}): Promise<Work> {
  const { model, taskName, columns } = options;
  let files: FileReport[] = [];
  if (isFolder(path) || /\.eval$/i.test(path)) files = await readAllResultFiles([path]);
  else if (!TABLE_FILE.test(path) && !columns) files = await readFileReports(path);
  if (!files.length) return withFileName(path, () => readRows(path, options));
  if (taskName !== undefined || columns)
    throw new FormatError('--task-name and --column apply only to tables and traces. Omit them.', {
      file: path,
    });
  return workFromReportFile(selectReport(path, files, model), model);
}

/** Tells tables of results from data sets and from the files of other tools. */
import { FormatError, otherKindError } from '../../../parsing/error';
import { parseTable, type Table } from '../../../parsing/table';
import type { OpenFile } from '../../converter';
import type { ReadOptions } from '../../format';
import { parseSamplesFileName } from '../../other-kinds';
import { FORMATS } from '../../registry';
import { describedRunToTable, hasMetricPrefix, withoutPrefix } from './mlflow';
import { isIndexName, isMetricName, isValueName, nameKey, roleOfName } from './roles';

const TABLE_FILE = /\.(?:csv|tsv|xlsx|parquet)(?:\.gz)?$/i;
const OTHER_FILE = /\.(?:ya?ml|md|xml|eval)(?:\.gz)?$/i;
/** Data sets have such columns too. */
const GENERAL_NAME = /^(?:score|rating|grade|result|outcome|cost|duration)$/;

/** Whether the file can only be meant as a table, so that an error about its content is the helpful one. */
export const isMeantAsTable = ({ name }: OpenFile, options: ReadOptions) =>
  TABLE_FILE.test(name) || options.report_type === 'table';

/** Whether the names of the columns show that a table holds results. */
export function namesResults(names: readonly string[], options: ReadOptions): boolean {
  const keys = names.map((name) => nameKey(withoutPrefix(name)));
  const roles = keys.map(roleOfName);
  const metrics = keys.filter((key, index) => !roles[index] && isMetricName(key));
  const isMapped = Object.entries(options.columns ?? {}).some(
    ([name, role]) => /^(?:metric|value)$/i.test(role) && keys.includes(nameKey(name)),
  );
  if (isMapped || names.some(hasMetricPrefix) || (roles.includes('metric') && keys.some(isValueName)))
    return true;
  if (roles.includes('model')) return metrics.length > 0 || roles.includes('output') || isLeaderboard(keys);
  if (roles.includes('output'))
    return metrics.length > 0 || (roles.includes('target') && roles.includes('input'));
  const hasOnlyScores = keys.every(
    (key, index) => roles[index] === 'id' || isIndexName(key) || metrics.includes(key),
  );
  const hasSubject = roles.some(
    (role) => role && ['id', 'input', 'task', 'n', 'stderr', 'run'].includes(role),
  );
  return metrics.some((key) => hasOnlyScores || (hasSubject && !GENERAL_NAME.test(key)));
}

const isLeaderboard = (keys: string[]) =>
  keys.some((key) => /^(?:average|avg|mean|overall|value)$/.test(key) || roleOfName(key) === 'stderr');

function rejectOtherTools({ columns }: Table): void {
  if (['Named Scores', 'Grader Reason'].every((name) => columns.includes(name)))
    throw otherKindError(
      "This is promptfoo's CSV, which names no model in a column. Pass its JSON output instead.",
    );
}

const isSamplesFile = ({ columns }: Table) =>
  columns.includes('doc_id') && ['resps', 'filtered_resps', 'doc'].some((name) => columns.includes(name));

/** The file as a table, or `undefined` if it is something else. */
export function openTable(file: OpenFile, options: ReadOptions): Table | undefined {
  const isMeant = isMeantAsTable(file, options);
  if (!isMeant && (OTHER_FILE.test(file.name) || parseSamplesFileName(file.name))) return undefined;
  try {
    const document = TABLE_FILE.test(file.name) ? undefined : file.document();
    // An invalid file of another format keeps that format's error.
    if (!isMeant && document !== undefined && FORMATS.some((format) => format.matches(document)))
      return undefined;
    const table =
      describedRunToTable(document) ??
      parseTable(file.content(), file.name || undefined, { isTable: isMeant });
    rejectOtherTools(table);
    return isSamplesFile(table) ? undefined : table;
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    if (isMeant && !file.found) throw error;
    // A damaged table of results must not be skipped, but a damaged data set may be.
    const mayBeTable = isMeant || /^$|\.(?:jsonl|ndjson)(?:\.gz)?$/i.test(file.name);
    if (
      mayBeTable &&
      (file.name || !/^\s*[[{]/.test(file.head())) &&
      namesResults(leadingNames(file), options)
    )
      throw error;
    return undefined;
  }
}

/** The names in the first line of a file that does not parse. */
function leadingNames(file: OpenFile): string[] {
  const [line = ''] = file.head().trimStart().split('\n', 1);
  return line.startsWith('{') ? (line.match(/(?<=")[^"]+(?="\s*:)/g) ?? []) : line.split(/[,;\t|]/);
}

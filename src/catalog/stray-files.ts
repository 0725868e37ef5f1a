/** A harness's output folder often holds a summary table or a test report, which is not a run of its own. */
import { dirname, resolve, sep } from 'node:path';
import type { ReadOutcome } from '../formats/find';

const GENERAL_TYPES = ['table', 'junit'];
const GENERAL_FILE = /\.(?:csv|tsv|xlsx|parquet|xml)(?:\.gz)?$/i;
const IN_TABLE_FOLDER = /(?:^|[\\/])table[\\/][^\\/]+$/i;

/** Whether a file is in a format that programs other than harnesses write too. */
export const isGeneralFormat = ({ name, report }: ReadOutcome) =>
  report ? GENERAL_TYPES.includes(report.report_type) : GENERAL_FILE.test(name);

export const folderOf = (name: string) => dirname(resolve(name)) + sep;

/** Whether a file lies with a harness's results and is not of their model. `models` lists the models in each folder. */
export function isStray(
  { name, report }: ReadOutcome,
  models: Map<string, Set<string | undefined>>,
): boolean {
  if (IN_TABLE_FOLDER.test(name)) return false;
  const own = folderOf(name);
  const near = [...models].filter(([folder]) => folder.startsWith(own) || own.startsWith(folder));
  return near.length > 0 && !(report && near.some(([, names]) => names.has(report.model)));
}

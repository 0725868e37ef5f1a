/** What the keys of a results row mean, in lm-eval and in the forks lmms-eval and evalchemy. */
import { asDecimal, asNonNegativeInteger, type UnknownObject, valueAt } from '../../../shared/values';

const LABELS = new Set(['alias', 'name', 'sample_len', 'sample_count', 'samples', ' ']);
const SPREAD = /_(?:stderr(?:_clt|_clustered)?|std_err|internal_variance)$/;
/** evalchemy's counts and details, and lmms-eval's test against a baseline. These keys never have a filter. */
const BOOKKEEPING =
  /^(?:num_\w+|solved_avg|examples|run_stats|raw_metrics|paired_(?:baseline(?:_score)?|ci_lower|ci_upper|pvalue))$/;

export const isScoreKey = (key: string) =>
  !LABELS.has(key) && !BOOKKEEPING.test(key) && !SPREAD.test(key.split(',')[0] ?? '');

/** RULER names its metrics after context lengths, and writes -1 for a length that was not run. */
export const isUnrunLength = (metric: string, value: unknown) =>
  /^\d+$/.test(metric) && asDecimal(value) === -1;

/** The number of context lengths that share a RULER task's examples. It is 0 for any other task. */
export const countLengths = (row: UnknownObject) =>
  Object.entries(row).filter(([key, value]) => /^\d+,none$/.test(key) && asDecimal(value) !== -1).length;

/** evalchemy's number of examples. Its other metrics, such as `accuracy_easy_avg`, cover only some of them. */
export const readForkCount = (row: UnknownObject, metric: string) =>
  /^accuracy(?:_avg)?$/.test(metric) ? asNonNegativeInteger(row.num_total) : undefined;

/**
 * A score's standard error. evalchemy's `_std_err` is not one: it is the noise between repeats of the same examples.
 */
export function readStderr(row: UnknownObject, key: string, value: number, n = 0): number | undefined {
  const read = (suffix: string) => asDecimal(valueAt(row, key.replace(/(?=,)|$/, suffix)));
  // lmms-eval computes these from per-example scores, which may run from 0 to 1 where the score is a percentage.
  const ifOnScale = (stderr: number | undefined) =>
    stderr !== undefined && (Math.abs(value) <= 1 || stderr > 0.5 / Math.sqrt(n - 1)) ? stderr : undefined;
  return ifOnScale(read('_stderr_clustered')) ?? read('_stderr') ?? ifOnScale(read('_stderr_clt'));
}

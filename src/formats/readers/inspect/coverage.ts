import { asLabel, asNonNegativeInteger, asString, valueAt } from '../../../shared/values';
import type { LogScore } from './metrics';

const countAt = (value: unknown, ...path: string[]) =>
  asNonNegativeInteger(Number(asLabel(valueAt(value, ...path))));

export const epochsOf = (log: unknown) => countAt(log, 'eval', 'config', 'epochs') || 1;

/** How much of its data set a run covered, in examples. */
export function readCoverage(log: unknown) {
  const status = asString(valueAt(log, 'status'))?.trim().toLowerCase() ?? 'unknown';
  const epochs = epochsOf(log);
  // The totals count each example once per epoch.
  const total = countAt(log, 'results', 'total_samples');
  const done = countAt(log, 'results', 'completed_samples');
  const original = countAt(log, 'eval', 'dataset', 'samples');
  const completed = done === undefined ? undefined : Math.floor(done / epochs);
  const isLimited =
    completed === undefined || original === undefined
      ? !!valueAt(log, 'eval', 'config', 'limit')
      : completed < original;
  const isPartial = isLimited || (done ?? 0) < (total ?? 0) || status !== 'success';
  const planned = total === undefined ? undefined : Math.ceil(total / epochs);
  return { status, epochs, original, planned, completed, isPartial };
}

/** What the header says about the examples behind a score. */
export function countExamples(
  { scorer, isSubgroup, stderr }: LogScore,
  { status, epochs, planned, completed }: ReturnType<typeof readCoverage>,
): { n?: number; ungraded?: number; stderr?: number } {
  const [scored, unscored = 0] = [countAt(scorer, 'scored_samples'), countAt(scorer, 'unscored_samples')];
  // Without a reducer, Inspect takes each epoch for an independent example, which understates the error.
  const isUnreduced = epochs > 1 && planned !== undefined && (scored ?? 0) + unscored > planned;
  const repeats = isUnreduced ? epochs : 1;
  const n = scored === undefined ? completed : Math.floor(scored / repeats);
  // A run that stopped early did not attempt the rest.
  const attempted = status === 'success' ? planned : completed;
  const missing = n === undefined || attempted === undefined ? 0 : attempted - n;
  return {
    n: isSubgroup ? undefined : n,
    ungraded: Math.max(missing, Math.ceil(unscored / repeats)) || undefined,
    stderr: isUnreduced ? undefined : stderr,
  };
}

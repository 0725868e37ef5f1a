import type { Report, ReportResult } from '../../api-models/typescript/axios/models';
import { resultKey } from '../core/results';
import type { Reading } from '../formats/format';
import { listUnscored } from '../formats/unscored';
import { groupBy } from '../shared/collections';
import type { Database } from '../store/db/tables';
import { getReport } from '../store/reports/reads';
import { rewriteReport } from '../store/reports/refresh';

/** The parts of a reading that say how a run was measured. */
export type ReportFacts = Pick<Reading, 'created_at' | 'undated' | 'unscored' | 'tasks' | 'results'>;

const scoreKey = ({ task, metric, value }: ReportResult) => resultKey({ task, metric }) + value;

/** Adds the facts of a newer reading to a stored report. Its id, date, tasks, metrics and values never change. */
export function withFacts(stored: Report, facts: ReportFacts): Report {
  const tasks = new Map(facts.tasks.map((task) => [task.task_ref, task]));
  const results = new Map(facts.results.map((result) => [resultKey(result), result]));
  const storedKeys = new Set(stored.results.map(resultKey));
  const unmatched = (list: ReportResult[], keys: { has(key: string): boolean }) =>
    groupBy(
      list.filter((result) => !keys.has(resultKey(result))),
      scoreKey,
    );
  const [before, after] = [unmatched(stored.results, results), unmatched(facts.results, storedKeys)];
  // A newer reader may give a score another filter, such as lighteval's shots. New runs must supersede it.
  const findRefiltered = (result: ReportResult) => {
    const [old, matches] = [before.get(scoreKey(result)), after.get(scoreKey(result))];
    return old?.length === 1 && matches?.length === 1 ? matches[0] : undefined;
  };
  const updated = stored.results.map((result) => {
    const fresh = results.get(resultKey(result)) ?? findRefiltered(result);
    if (!fresh) return result;
    // The counts of a corrected value do not describe the stored one.
    const counts = fresh.value === result.value && { n: fresh.n ?? result.n, ungraded: fresh.ungraded };
    const { filter, setup } = fresh;
    return { ...result, ...counts, filter, partial: result.partial || fresh.partial, setup };
  });
  return {
    ...stored,
    tasks: stored.tasks.map((task) => {
      const fresh = tasks.get(task.task_ref);
      return fresh ? { ...task, n_shot: fresh.n_shot, n_samples: fresh.n_samples, setup: fresh.setup } : task;
    }),
    results: updated,
    // A stored date that did not come from the source is the time of upload.
    undated: facts.undated || facts.created_at !== stored.created_at || undefined,
    unscored: listUnscored(facts.unscored ?? [], updated),
  };
}

/** Applies `withFacts` to a report in the store. The caller holds a transaction. */
export async function storeFacts(db: Database, id: string, facts: ReportFacts): Promise<void> {
  const stored = await getReport(db, id);
  await rewriteReport(db, stored, withFacts(stored, facts));
}

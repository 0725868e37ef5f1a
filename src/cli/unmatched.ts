import type { TaskMetric } from '../../api-models/typescript/axios/models';
import type { ResultSelection } from '../core/selection';
import { quote, suggest } from '../shared/text';
import { warn } from './output';

function unmatched({ tasks = [], metrics = [] }: ResultSelection, results: readonly TaskMetric[]) {
  const lacking = (kind: 'task' | 'metric', ids: readonly string[]) => {
    const known = results.map((result) => result[kind]);
    return ids.filter((id) => !known.includes(id)).map((id) => ({ kind, id, known }));
  };
  return [...lacking('task', tasks), ...lacking('metric', metrics)];
}

/**
 * Warns of each selected id that nothing shown has, since it may be a typo. Only the unfiltered results, which
 * `loadAll` gives, tell a typo from two filters that exclude each other.
 */
export async function warnOfUnmatched(
  selection: ResultSelection,
  shown: readonly TaskMetric[],
  loadAll?: () => Promise<TaskMetric[]>,
): Promise<void> {
  if (!unmatched(selection, shown).length) return;
  const all = await loadAll?.();
  for (const { kind, id, known } of unmatched(selection, all ?? shown)) {
    const named = `the ${kind} ${quote(id)}`;
    warn(all ? `No result has ${named}.${suggest(id, known)}` : `No selected result has ${named}.`);
  }
}

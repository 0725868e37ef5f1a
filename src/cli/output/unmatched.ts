import type { TaskMetric } from '../../../api-models/typescript/axios/models';
import type { ResultSelection } from '../../core/selection';
import { quote, suggest } from '../../shared/text';
import { warn } from './index';

function unmatched({ tasks = [], metrics = [] }: ResultSelection, results: readonly TaskMetric[]) {
  const missing = (kind: 'task' | 'metric', ids: readonly string[]) => {
    const known = results.map((result) => result[kind]);
    return ids.filter((id) => !known.includes(id)).map((id) => ({ kind, id, known }));
  };
  return [...missing('task', tasks), ...missing('metric', metrics)];
}

/**
 * Warns about each `--tasks` or `--metrics` id that matches no shown result, because it may be a typo. The unfiltered
 * results from `loadAll` distinguish a typo from two filters that exclude each other.
 */
export async function warnAboutUnmatchedFilters(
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

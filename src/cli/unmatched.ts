import type { TaskMetric } from '../../api-models/typescript/axios/models';
import type { Selection } from '../core/selection';
import { quote } from '../core/text';
import { warn } from './output';

/** Warns of each selected id that nothing shown has, since it may be a typo. */
export function warnOfUnmatched({ tasks = [], metrics = [] }: Selection, shown: readonly TaskMetric[]): void {
  for (const [kind, ids] of [
    ['task', tasks],
    ['metric', metrics],
  ] as const) {
    for (const id of ids)
      if (!shown.some((result) => result[kind] === id))
        warn(`No selected result has the ${kind} ${quote(id)}.`);
  }
}

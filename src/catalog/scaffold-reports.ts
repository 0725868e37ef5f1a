import { stringify } from 'yaml';
import type { ModelInfo, ReportResult } from '../../api-models/typescript/axios/models';
import type { DefinitionKind, Definitions } from '../core/definitions';
import { deriveMetric, deriveTask } from '../core/derive';
import { groupBy } from '../shared/collections';
import { quote } from '../shared/text';
import type { Draft } from './scaffold';

const draft = <K extends DefinitionKind>(kind: K, record: Definitions[K]): Draft => ({
  kind,
  id: record.id,
  text: stringify(record),
});

/** Drafts the definitions implied by results and their models, with warnings about values that need review. */
export function impliedDrafts(
  results: readonly ReportResult[],
  models: readonly ModelInfo[],
): (Draft & { warning?: string })[] {
  const tasks = [...groupBy(results, ({ task }) => task)].map(([id, group]) =>
    draft('task', { ...deriveTask(id), metrics: [...new Set(group.map(({ metric }) => metric))].sort() }),
  );
  const metrics = [...groupBy(results, ({ metric }) => metric)].map(([id, group]) => {
    const stated = [...new Set(group.flatMap(({ direction }) => direction ?? []))];
    const metric =
      stated.length > 1 ? { ...deriveMetric(id), direction_guessed: true } : deriveMetric(id, stated[0]);
    const cause = stated.length > 1 ? 'The reports disagree on' : 'No report states';
    return {
      ...draft('metric', metric),
      warning: metric.direction_guessed
        ? `${cause} the direction of ${quote(id)}, so ${metric.direction} is a guess. Check it, then remove direction_guessed from its file.`
        : undefined,
    };
  });
  return [...metrics, ...tasks, ...models.map((model) => draft('model', model))];
}

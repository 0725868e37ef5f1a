import type { TrialScoring } from '../../../core/trials';
import { asArray, asNumber, valueAt } from '../../../shared/values';
import type { Attempt } from '../agents/reading';
import type { TaskLookup } from '../agents/tasks';

export const DATASET = 'terminal-bench';

export const SCORING: TrialScoring = {
  main: ['accuracy', 'mean_reward', 'mean_reward_graded'],
  passAt: (k) => k === 5 || k === 10 || Number.isInteger(Math.log2(k)),
};

/** Adds each task's category and difficulty to its trials, with warnings for unreadable task files. */
export function addTaskMetadata(
  given: Attempt[],
  findTask: TaskLookup,
): { attempts: Attempt[]; warnings: string[] } {
  const attempts = given.map(({ trial, ...rest }) => {
    const { category, difficulty } = findTask(trial.task_name).metadata ?? {};
    return { trial: { ...trial, metadata: { ...trial.metadata, category, difficulty } }, ...rest };
  });
  return {
    attempts,
    warnings: [...new Set(given.flatMap(({ trial }) => findTask(trial.task_name).warnings))],
  };
}

/** The options in `run_metadata.json` that selected only some tasks. `task_ids` always lists the tasks that ran. */
export function subsetOptions(runMetadata: unknown): string[] {
  const limit = asNumber(valueAt(runMetadata, 'n_tasks'));
  const size = asNumber(valueAt(runMetadata, 'dataset_size'));
  return [
    // A limit that the run did not reach removed nothing.
    ...(limit !== undefined && limit <= (size ?? limit) ? ['n_tasks'] : []),
    ...(asArray(valueAt(runMetadata, 'exclude_task_ids')).length ? ['exclude_task_ids'] : []),
  ];
}

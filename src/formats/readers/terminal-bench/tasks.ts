import type { TrialScoring } from '../../../core/trials';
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
  const attempts = given.map(({ trial, trajectory }) => {
    const { category, difficulty } = findTask(trial.task_name).metadata ?? {};
    return { trial: { ...trial, metadata: { ...trial.metadata, category, difficulty } }, trajectory };
  });
  return {
    attempts,
    warnings: [...new Set(given.flatMap(({ trial }) => findTask(trial.task_name).warnings))],
  };
}

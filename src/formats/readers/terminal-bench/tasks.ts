import type { TrialScoring } from '../../../core/trials';
import type { Attempt } from '../../agents/reading';
import type { TaskLookup } from '../../agents/tasks';

export const DATASET = 'terminal-bench';

export const SCORING: TrialScoring = {
  main: ['accuracy', 'mean_reward', 'mean_reward_graded'],
  passAt: (k) => k === 5 || k === 10 || Number.isInteger(Math.log2(k)),
};

/** Adds each task's category and difficulty to its trials, and warns of the task files that cannot be read. */
export function withTaskFacts(
  given: Attempt[],
  taskOf: TaskLookup,
): { attempts: Attempt[]; warnings: string[] } {
  const attempts = given.map(({ trial, trajectory }) => {
    const { category, difficulty } = taskOf(trial.task_name).metadata ?? {};
    return { trial: { ...trial, metadata: { ...trial.metadata, category, difficulty } }, trajectory };
  });
  return { attempts, warnings: [...new Set(given.flatMap(({ trial }) => taskOf(trial.task_name).warnings))] };
}

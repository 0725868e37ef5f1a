import type { TrialScoring } from '../../core/trials';
import type { LazyFile } from '../format';
import { asText, at } from '../values';
import type { Attempt } from './reading';
import { Unread } from './unread';

export type Open = (file: LazyFile) => unknown;

export const DATASET = 'terminal-bench';

export const SCORING: TrialScoring = {
  main: ['accuracy', 'mean_reward', 'mean_reward_graded'],
  passAt: (k) => k === 5 || k === 10 || Number.isInteger(Math.log2(k)),
};

/** The `task.yaml` files by task id, which is the name of their folder. */
export function taskFiles(files: readonly LazyFile[]): Map<string, LazyFile> {
  return new Map(
    files.flatMap((file): [string, LazyFile][] => {
      const task = /(?:^|\/)([^/]+)\/task\.ya?ml$/i.exec(file.name)?.[1];
      return task ? [[task, file]] : [];
    }),
  );
}

/** Adds each task's category and difficulty to its trials, and warns of the task files that cannot be read. */
export function withTaskFacts(
  attempts: Attempt[],
  tasks: ReadonlyMap<string, LazyFile>,
  open: Open,
): { attempts: Attempt[]; warnings: string[] } {
  const unread = new Unread();
  const described = new Map<string, unknown>();
  for (const task of new Set(attempts.map(({ trial }) => trial.task_name))) {
    const file = tasks.get(task);
    if (file) described.set(task, unread.try(`${task}/task.yaml`, () => open(file))[0]);
  }
  return {
    attempts: attempts.map(({ trial, trajectory }) => {
      const task = described.get(trial.task_name);
      const facts = { category: asText(at(task, 'category')), difficulty: asText(at(task, 'difficulty')) };
      return { trial: { ...trial, metadata: { ...trial.metadata, ...facts } }, trajectory };
    }),
    warnings: unread.warnings('task file'),
  };
}

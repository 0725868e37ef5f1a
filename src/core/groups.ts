import type { ReportTask } from '../../api-models/typescript/axios/models';
import { compareText } from '../shared/text';

/** A set that grows while it is iterated visits each task once, even in a cycle. */
function reachableFrom(start: string, next: (id: string) => readonly string[]): string[] {
  const found = new Set([start]);
  for (const id of found) for (const neighbour of next(id)) found.add(neighbour);
  return [...found].slice(1);
}

/** A report's tasks, with the groups that they form. */
export class TaskTree {
  readonly #tasks: Map<string, ReportTask>;
  readonly #parents = new Map<string, string>();

  constructor(tasks: readonly ReportTask[]) {
    this.#tasks = new Map(tasks.map((task) => [task.task_ref, task]));
    for (const { task_ref, subtasks = [] } of tasks.toSorted((a, b) => compareText(a.task_ref, b.task_ref)))
      for (const subtask of subtasks) if (!this.#parents.has(subtask)) this.#parents.set(subtask, task_ref);
  }

  get(id: string): ReportTask | undefined {
    return this.#tasks.get(id);
  }

  /** The groups that contain a task, innermost first. */
  groupsOf(id: string): string[] {
    return reachableFrom(id, (task) => [this.#parents.get(task) ?? task]);
  }

  /** The tasks under a group that are not groups themselves, in order. Empty for a task that is not a group. */
  leavesOf(id: string): string[] {
    const subtasksOf = (task: string) => this.get(task)?.subtasks ?? [];
    return reachableFrom(id, subtasksOf)
      .filter((task) => !subtasksOf(task).length)
      .sort(compareText);
  }
}

/** A task with a score. `groups` contain it, innermost first. */
export interface GroupedTask {
  task: string;
  groups?: readonly string[];
  isGroup: boolean;
}

/** Returns a function that gives a subtask's group: the outermost one among `scored`, else its direct parent. */
export function createGroupFinder(scored: readonly Omit<GroupedTask, 'isGroup'>[]) {
  const tasks = new Set(scored.map(({ task }) => task));
  // A group without a score that contains other groups is a suite of benchmarks, which must not dilute each other.
  const suites = new Set(scored.flatMap(({ groups }) => groups?.slice(1) ?? []));
  return ({ groups = [], isGroup }: Omit<GroupedTask, 'task'>): string | undefined =>
    groups.findLast((id) => tasks.has(id)) ??
    (isGroup || suites.has(groups[0] ?? '') ? undefined : groups[0]);
}

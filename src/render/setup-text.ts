import type { ReportTask } from '../../api-models/typescript/axios/models';
import { groupBy } from '../shared/collections';
import { listFirst, truncate } from '../shared/text';

const MAX_VALUE_LENGTH = 80;
const MAX_TASKS_NAMED = 3;
/** Hashes that mean something only when two runs are compared. */
const HIDDEN_NAMES = new Set(['task_hash', 'prompt']);

const describeSettings = ({ n_shot, version, setup }: ReportTask) =>
  Object.entries<unknown>({ n_shot, task_version: version, ...setup })
    .filter(([name, value]) => value !== undefined && value !== false && !HIDDEN_NAMES.has(name))
    .map(
      ([name, value]) =>
        `${name}=${truncate(typeof value === 'string' ? value : JSON.stringify(value), MAX_VALUE_LENGTH)}`,
    );

/** One line for the settings that all tasks share, then one for the other settings of each task outside a group. */
export function setupLines(tasks: readonly ReportTask[]): string[] {
  const members = new Set(tasks.flatMap(({ subtasks = [] }) => subtasks));
  const described = tasks
    .filter(({ task_ref }) => !members.has(task_ref))
    .map((task) => ({ id: task.task_ref, settings: describeSettings(task) }));
  const shared = (described[0]?.settings ?? []).filter((setting) =>
    described.every(({ settings }) => settings.includes(setting)),
  );
  const bySettings = groupBy(described, ({ settings }) =>
    settings.filter((setting) => !shared.includes(setting)).join('  '),
  );
  return [
    ...(shared.length ? [`Setup: ${shared.join('  ')}`] : []),
    ...[...bySettings].flatMap(([text, same]) =>
      text
        ? `Setup of ${listFirst(
            same.map(({ id }) => id),
            MAX_TASKS_NAMED,
          )}: ${text}`
        : [],
    ),
  ];
}

import type { ReportTask } from '../../../../api-models/typescript/axios/models';
import { recordedSum } from '../../../core/statistics/average';
import { commonValue } from '../../../shared/collections';
import {
  asArray,
  asBoolean,
  asLabel,
  asNonNegativeInteger,
  asObject,
  asString,
  valueAt,
} from '../../../shared/values';
import { createSetupReader } from './setup';

function readTaskInfo(run: unknown, id: string): ReportTask {
  const config = valueAt(run, 'configs', id);
  const counts = asObject(valueAt(run, 'n-samples', id));
  const subtasks = asArray(valueAt(run, 'group_subtasks', id)).flatMap((member) => asString(member) ?? []);
  return {
    task_ref: id,
    dataset_path: asString(valueAt(config, 'dataset_path')),
    dataset_name: asString(valueAt(config, 'dataset_name')),
    output_type: asString(valueAt(config, 'output_type')),
    repeats: asNonNegativeInteger(valueAt(config, 'repeats')),
    should_decontaminate: asBoolean(valueAt(config, 'should_decontaminate')),
    unsafe_code: asBoolean(valueAt(config, 'unsafe_code')),
    n_shot:
      asNonNegativeInteger(valueAt(run, 'n-shot', id)) ??
      asNonNegativeInteger(valueAt(config, 'num_fewshot')) ??
      asNonNegativeInteger(valueAt(run, 'config', 'num_fewshot')),
    n_samples: counts && {
      original: asNonNegativeInteger(counts.original),
      effective: asNonNegativeInteger(counts.effective),
    },
    version: asLabel(valueAt(run, 'versions', id)),
    metadata: asObject(valueAt(config, 'metadata')),
    subtasks: subtasks.length ? subtasks : undefined,
    // Set later. Adding the key to a copy instead costs about 700 bytes a task, which a large catalog holds.
    setup: undefined,
  };
}

/** Returns the tasks under a group at any depth, each once. A task that is not a group is its own leaf. */
function findLeaves(id: string, getTask: (id: string) => ReportTask): ReportTask[] {
  const leaves: ReportTask[] = [];
  // Iterating over a growing set visits each member once, even if the groups form a cycle.
  const members = new Set([id]);
  for (const member of members) {
    const task = getTask(member);
    if (task.subtasks) for (const subtask of task.subtasks) members.add(subtask);
    else leaves.push(task);
  }
  return leaves;
}

/** The sum of one count over tasks, or `undefined` unless every task has it. */
export function totalCount(
  tasks: readonly ReportTask[],
  count: 'original' | 'effective',
): number | undefined {
  const counts = tasks.map(({ n_samples }) => n_samples?.[count]);
  return counts.includes(undefined) ? undefined : asNonNegativeInteger(recordedSum(counts));
}

/** lm-eval writes no count for a group, and either no shots or a 0 that means nothing. */
function completeGroup(group: ReportTask, leaves: readonly ReportTask[]): ReportTask {
  const shots = leaves.map(({ n_shot }) => n_shot);
  const [original, effective] = [totalCount(leaves, 'original'), totalCount(leaves, 'effective')];
  return {
    ...group,
    n_shot: shots.some((count) => count !== undefined) ? commonValue(shots) : group.n_shot,
    n_samples: group.n_samples ?? (effective === undefined ? undefined : { original, effective }),
  };
}

/** A task or group of a run. */
export interface RunTask {
  task: ReportTask;
  leaves: ReportTask[];
  /** True if the task, or any task in the group, ran on only some examples. */
  isPartial: boolean;
}

/** Reads how each of these tasks was run. */
export function readTasks(run: unknown, ids: readonly string[]): RunTask[] {
  // Some forks write one limit per task.
  const isLimited = [valueAt(run, 'config', 'limit')].flat().some(Boolean);
  const byId = new Map(ids.map((id) => [id, readTaskInfo(run, id)]));
  const readSetup = createSetupReader(run);
  return [...byId].map(([id, info]) => {
    const leaves = findLeaves(id, (member) => byId.get(member) ?? readTaskInfo(run, member));
    const isGroup = info.subtasks !== undefined;
    return {
      task: { ...(isGroup ? completeGroup(info, leaves) : info), setup: readSetup(id, isGroup) },
      leaves,
      isPartial: leaves.some(({ n_samples: { original, effective } = {} }) =>
        original === undefined || effective === undefined ? isLimited : effective < original,
      ),
    };
  });
}

import { createHash } from 'node:crypto';
import type { RunHeader, RunShard } from '../../api-models/typescript/axios/models';
import { compactSettings } from '../formats/setup';
import { compareText, quote } from '../shared/text';
import type { Endpoint } from './chat';
import { RunSetupError } from './errors';
import type { Example, RunTask } from './task';

export interface PlanOptions {
  /** The number of attempts at each example. The default is 1. */
  epochs?: number;
  /** Runs a random sample of this many examples from each task. */
  limit?: number;
  /** Decides which examples `limit` and `shard` draw. The default is 0. */
  seed?: number;
  shard?: RunShard;
  /** Runs the examples in random order. */
  shuffle?: boolean;
}

export interface PlannedExample {
  task: RunTask;
  index: number;
  example: Example;
}

export interface Job extends PlannedExample {
  epoch: number;
}

/** An example's rank depends only on the seed and its id, so two runs draw the same examples from any file order. */
function drawOrder(examples: PlannedExample[], seed: number): PlannedExample[] {
  const rank = ({ task, example }: PlannedExample) =>
    createHash('sha256').update(`${seed}\n${task.name}\n${example.example_id}`).digest().readUIntBE(0, 6);
  return examples
    .map((planned) => ({ planned, rank: rank(planned) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ planned }) => planned);
}

/** The examples that this run or shard attempts, in order. */
export function planExamples(
  tasks: readonly RunTask[],
  { limit, seed = 0, shard, shuffle }: PlanOptions,
): PlannedExample[] {
  const all = tasks.flatMap((task) => task.examples.map((example, index) => ({ task, index, example })));
  if (limit === undefined && !shard && !shuffle) return all;
  const drawn = new Map<RunTask, number>();
  return drawOrder(all, seed)
    .filter(({ task }) => {
      drawn.set(task, (drawn.get(task) ?? 0) + 1);
      return (drawn.get(task) ?? 0) <= (limit ?? Infinity);
    })
    .filter((_, position) => !shard || position % shard.count === shard.index - 1);
}

/** A hash of a task's examples that does not depend on their order. */
function hashExamples(examples: readonly Example[]): string {
  const hash = createHash('sha256');
  const keys = examples.map(({ example_id, doc_hash = '' }) => `${example_id}\n${doc_hash}\n`);
  for (const key of keys.sort(compareText)) hash.update(key);
  return hash.digest('hex').slice(0, 16);
}

/** The number of attempts that a run makes at these examples. */
export const countAttempts = (examples: readonly PlannedExample[], epochs: number) =>
  examples.reduce((total, { task, index }) => total + (task.countAttempts?.(index) ?? epochs), 0);

function validateTasks(tasks: readonly RunTask[]): void {
  const names = new Set<string>();
  for (const { name, examples } of tasks) {
    if (names.has(name)) throw new RunSetupError(`Two tasks are named ${quote(name)}. Rename one.`);
    if (!examples.length) throw new RunSetupError(`The task ${quote(name)} has no examples. Add some.`);
    if (new Set(examples.map(({ example_id }) => example_id)).size < examples.length)
      throw new RunSetupError(`Two examples of ${quote(name)} have the same id. Give each its own.`);
    names.add(name);
  }
}

/** The header of a run's journal. */
export function describeRun(
  tasks: readonly RunTask[],
  { model, identity, parameters }: Endpoint,
  { epochs = 1, limit = Infinity, seed = 0, shard }: PlanOptions,
): RunHeader {
  validateTasks(tasks);
  const judge = tasks.find((task) => task.judge)?.judge;
  return {
    evalguard_run: 1,
    model,
    created_at: new Date().toISOString(),
    seed,
    epochs,
    shard,
    endpoint: { ...identity, ...(judge && { judge: judge.identity }) },
    tasks: tasks.map((task) => {
      const { name, metrics, examples, setup, size = examples.length, filter, partial } = task;
      return {
        task: name,
        metrics,
        size,
        planned: Math.min(limit, examples.length),
        attempts: task.countAttempts && countAttempts(planExamples([task], { limit, seed }), epochs),
        partial,
        filter,
        setup: { dataset_hash: hashExamples(examples), generation: compactSettings(parameters), ...setup },
      };
    }),
  };
}

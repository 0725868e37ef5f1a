import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Report, RunAttempt, RunError } from '../../../api-models/typescript/axios/models';
import type { Endpoint } from '../chat';
import { type ModelLike, toEndpoint } from '../endpoints/index';
import { executeRun } from '../engine';
import { RunSetupError } from '../errors';
import { reportOfRun } from '../report';
import { readRows } from './data';
import type { Eval } from './define';
import { toTask } from './task';

/** The options of {@link runEval}. */
export interface RunEvalOptions {
  /** The model under test. An eval that calls only its own agent needs none. */
  model?: ModelLike;
  /** The judge, for an eval that has `criteria`. */
  judge?: ModelLike;
  /** A system message that starts every chat. */
  system?: string;
  /** A folder to keep the run in. A run that is there already is resumed. */
  out?: string;
  /** The number of rows in progress at once. The default is 8. */
  concurrency?: number;
  /** The number of attempts at each row. The default is 1. */
  epochs?: number;
  /** Runs a random sample of this many rows. */
  limit?: number;
  /** Decides which rows `limit` draws. The default is 0. */
  seed?: number;
  /** Interrupts the run, which then rejects with the signal's reason. */
  signal?: AbortSignal;
}

/** The outcome of one attempt at a row. */
export interface RowOutcome<Row> {
  row: Row;
  epoch: number;
  /** Whether `pass_rate` is 1. It is false for an error or a missing score, and undefined if the row has only other scores. */
  passed: boolean | undefined;
  scores: Record<string, number>;
  /** The last answer. */
  output?: string;
  /** What each failed check expected and found. */
  failures: string[];
  /** Why the row is ungraded. */
  error?: RunError;
}

/** What {@link runEval} returns. */
export interface EvalRun<Row> {
  report: Report;
  /** One outcome for each attempt, in the order of the data. */
  rows: RowOutcome<Row>[];
}

const NO_MODEL: Endpoint = {
  model: 'agent',
  identity: {},
  parameters: {},
  chat: () => Promise.reject(new RunSetupError('The eval prompts a model. Pass `model` to runEval().')),
};

function toOutcome<Row>(row: Row, attempt: RunAttempt): RowOutcome<Row> {
  const { epoch, scores, output, failures = [], error, ungraded } = attempt;
  const hasVerdict = error || ungraded || 'pass_rate' in scores;
  const passed = hasVerdict ? scores.pass_rate === 1 && !ungraded : undefined;
  return { row, epoch, passed, scores, output, failures, error };
}

/**
 * Runs an eval in this process, such as in a test. A row that fails or throws is returned, not thrown.
 *
 * @example
 * ```ts
 * const { rows } = await runEval(capitals, { model: mockModel(['Paris']) });
 * expect(rows.filter((row) => !row.passed)).toEqual([]);
 * ```
 */
export async function runEval<Row>(
  definition: Eval<Row>,
  options: RunEvalOptions = {},
): Promise<EvalRun<Row>> {
  const { system, concurrency, epochs, limit, seed, signal } = options;
  for (const [name, value] of Object.entries({ concurrency, epochs, limit }))
    if (value !== undefined && !(Number.isSafeInteger(value) && value >= 1))
      throw new RangeError(`${name} must be a whole number of at least 1.`);
  if (seed !== undefined && !Number.isSafeInteger(seed)) throw new RangeError('seed must be a whole number.');
  const model = options.model ? toEndpoint(options.model) : NO_MODEL;
  const data = await readRows(definition);
  const judge = options.judge && toEndpoint(options.judge);
  const task = toTask(definition, data, { source: String(definition.run), system, judge });
  const attempts = new Map<string, RunAttempt[]>();
  const onAttempt = (attempt: RunAttempt) =>
    attempts.set(attempt.example_id, [...(attempts.get(attempt.example_id) ?? []), attempt]);
  const out = options.out ?? mkdtempSync(join(tmpdir(), 'evalguard-run-'));
  try {
    await executeRun([task], { model, out, concurrency, epochs, limit, seed, signal, onAttempt });
    signal?.throwIfAborted();
    const rows = data.flatMap((row, index) =>
      (attempts.get(task.examples[index]?.example_id ?? '') ?? [])
        .sort((a, b) => a.epoch - b.epoch)
        .map((attempt) => toOutcome(row, attempt)),
    );
    return { report: await reportOfRun(out), rows };
  } finally {
    if (options.out === undefined) rmSync(out, { recursive: true, force: true });
  }
}

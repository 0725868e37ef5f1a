import { setMaxListeners } from 'node:events';
import type { RunAttempt, RunHeader, RunStop } from '../../api-models/typescript/axios/models';
import { attemptKey } from '../formats/readers/run/journal';
import { runAttempt } from './attempt';
import type { Endpoint } from './chat';
import { RunSetupError } from './errors';
import { startJournal } from './journal';
import {
  countAttempts,
  describeRun,
  type Job,
  type PlannedExample,
  type PlanOptions,
  planExamples,
} from './plan';
import type { RunTask } from './task';

/** Watches a run's attempts, and says when no more are needed. */
export interface StopRule {
  observe(attempt: RunAttempt): void;
  isDecided(): boolean;
  toRecord(): RunStop;
}

export interface EngineOptions extends PlanOptions {
  model: Endpoint;
  /** The run's folder. A run that is there already is resumed. */
  out: string;
  /** The number of attempts in progress at once. */
  concurrency?: number;
  /** Starts no more attempts once this call has spent this many US dollars. */
  maxCost?: number;
  /** Shuffles the examples, and ends the run once the rule is decided. It receives them in drawn order. */
  stopRule?(header: RunHeader, examples: readonly PlannedExample[]): StopRule | undefined;
  /** Interrupts the run. Attempts in progress are dropped. */
  signal?: AbortSignal;
  /** Notes that the report keeps. */
  metadata?: RunHeader['metadata'];
  /** Set if `model` is a judge. It says whose work is judged. */
  subject?: Pick<RunHeader, 'model' | 'source_report_id' | 'judged'>;
  /** Called before the first new attempt, with the number of attempts in this run or shard. */
  onStart?(total: number): void;
  /** Called for each finished attempt, first for those that an earlier call finished. */
  onAttempt?(attempt: RunAttempt, isResumed: boolean): void;
}

/** Why a run ended. */
export type RunEnd = 'complete' | 'interrupted' | 'max_cost' | 'stopped_early';

const DEFAULT_CONCURRENCY = 8;

/** Calls that fail in a row before any succeeds. More would only spend the retries of every row. */
const MAX_INITIAL_FAILURES = 20;

/**
 * Whether a resumed run keeps an attempt. The same settings would cut a reply off again. An eval that threw after a
 * reply may have thrown because of it, and asking again would replace only the bad replies.
 */
function isFinished({ error, messages = [] }: RunAttempt): boolean {
  if (error?.kind === 'eval') return messages.some(({ role }) => role === 'assistant');
  return !error || ['cut_off', 'too_long', 'no_verdict'].includes(error.kind);
}

/** Runs tasks, and appends each attempt to the journal in `out`. */
export async function executeRun(tasks: readonly RunTask[], options: EngineOptions): Promise<RunEnd> {
  const {
    model,
    out,
    epochs = 1,
    concurrency = DEFAULT_CONCURRENCY,
    maxCost = Infinity,
    onAttempt,
  } = options;
  if (maxCost < Infinity && !model.prices)
    throw new RunSetupError('--max-cost needs the prices of the model. Add `prices` to an endpoint file.');
  if (maxCost < Infinity && tasks.some(({ judge }) => judge && !judge.prices))
    throw new RunSetupError('--max-cost needs the prices of the judge. Add `prices` to --judge-endpoint.');
  const header = { ...describeRun(tasks, model, options), metadata: options.metadata, ...options.subject };
  const examples = planExamples(tasks, options.stopRule ? { ...options, shuffle: true } : options);
  const stopRule = options.stopRule?.(header, examples);
  const finished = new Set<string>();
  const journal = startJournal(out, header, (attempt) => {
    if (!isFinished(attempt) || finished.has(attemptKey(attempt))) return;
    finished.add(attemptKey(attempt));
    stopRule?.observe(attempt);
    onAttempt?.(attempt, true);
  });

  options.onStart?.(countAttempts(examples, epochs));

  function* listJobs(): Generator<Job> {
    for (const planned of examples) {
      const [task, example_id] = [planned.task.name, planned.example.example_id];
      const attempts = planned.task.countAttempts?.(planned.index) ?? epochs;
      for (let epoch = 1; epoch <= attempts; epoch += 1)
        if (!finished.has(attemptKey({ task, example_id, epoch }))) yield { ...planned, epoch };
    }
  }

  const jobs = listJobs();
  const failed = new AbortController();
  const signal = options.signal ? AbortSignal.any([options.signal, failed.signal]) : failed.signal;
  setMaxListeners(0, signal);
  let end: RunEnd = 'complete';
  let isCutShort = false;
  let cost = 0;
  let initialFailures = finished.size ? -Infinity : 0;

  async function work(): Promise<void> {
    for (let job = jobs.next(); !job.done; job = jobs.next()) {
      signal.throwIfAborted();
      if (stopRule?.isDecided()) {
        isCutShort = true;
        return;
      }
      if (cost >= maxCost) {
        end = 'max_cost';
        return;
      }
      const attempt = await runAttempt(job.value, model, signal);
      journal.append(attempt);
      cost += (attempt.cost_usd ?? 0) + (attempt.judge_cost_usd ?? 0);
      stopRule?.observe(attempt);
      onAttempt?.(attempt, false);
      initialFailures = attempt.error?.kind === 'call' ? initialFailures + 1 : -Infinity;
      if (initialFailures >= MAX_INITIAL_FAILURES)
        throw new RunSetupError(`The first ${initialFailures} calls failed. ${attempt.error?.message}`);
      if (maxCost < Infinity && attempt.cost_usd === undefined && attempt.messages && !attempt.error)
        throw new RunSetupError(
          'The endpoint does not report its tokens, so --max-cost cannot be enforced. Omit it.',
        );
      const isJudged = job.value.task.judge && attempt.ratings?.some((rating) => rating.model);
      if (maxCost < Infinity && isJudged && attempt.judge_cost_usd === undefined)
        throw new RunSetupError(
          'The judge does not report its tokens, so --max-cost cannot be enforced. Omit it.',
        );
    }
  }

  const workers = Math.min(concurrency, examples.length * epochs);
  await Promise.all(Array.from({ length: workers }, () => work().catch((error) => failed.abort(error))));
  try {
    // Attempts that were in progress have finished by now, so this is the journal's last line.
    if ((isCutShort || end !== 'complete') && !signal.aborted && stopRule?.isDecided()) {
      journal.append(stopRule.toRecord());
      end = 'stopped_early';
    }
  } finally {
    journal.close();
  }
  if (options.signal?.aborted) return 'interrupted';
  failed.signal.throwIfAborted();
  return end;
}

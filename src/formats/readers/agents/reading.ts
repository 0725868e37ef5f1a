import { type TrialScoring, trialResults } from '../../../core/trials';
import { toId } from '../../../shared/text';
import type { UnknownObject } from '../../../shared/values';
import type { LazyFile, Reading, RunReading } from '../../format';
import { toSetup } from '../../setup';
import { listUnscored } from '../../unscored';
import { type Attempt, lazyTrialText } from './text';

/** Returns a file's parsed content, with secrets masked. */
export type OpenFile = (file: LazyFile) => unknown;

export type { Attempt };

/** One agent's attempts at one data set, with one model. */
export interface AgentRun
  extends TrialScoring,
    Pick<Reading, 'model' | 'created_at' | 'metadata' | 'context'> {
  dataset: string;
  agent?: string;
  attempts: Attempt[];
  /** True if trials are missing, because the job is unfinished or some could not be read. */
  partial?: boolean;
  /** True if the trials were meant to have no reward, so that a missing main score is not a failure. */
  isRatedOnly?: boolean;
  /** Other metrics for which a trial returned something that is not a number. */
  failedMetrics?: string[];
  warnings?: string[];
  /** How the task was run. Settings without a value are dropped. */
  setup?: UnknownObject;
}

/** Converts an agent run to a report. The data set becomes the task, and the agent becomes each result's filter. */
export function buildAgentReading(run: AgentRun): Reading {
  const { model, created_at, metadata, context, attempts, warnings = [] } = run;
  const setup = toSetup(run.setup ?? {});
  const task = toId(run.dataset);
  const filter = run.agent && toId(run.agent);
  const trials = attempts.map(({ trial }) => trial);
  const results = trialResults(trials, run).map((result) => ({
    task,
    filter,
    ...result,
    partial: run.partial || result.partial,
  }));
  // Trials with named rewards need not have a main one.
  const expectsMain = !run.isRatedOnly && !trials.some(({ rewards }) => rewards);
  const attempted = [...(expectsMain ? run.main : []), ...(run.failedMetrics ?? [])];
  const trajectories = attempts.map(({ trajectory }) => trajectory);
  return {
    model,
    created_at,
    metadata,
    context,
    tasks: [{ task_ref: task, ...(setup && { setup }) }],
    results,
    unscored: listUnscored(
      attempted.map((metric) => ({ task, metric, filter })),
      results,
    ),
    trials,
    trajectories,
    openText: lazyTrialText(attempts),
    warnings,
  };
}

/** A corrected reading that keeps the report id of the reading that release 0.1.0 made. */
export const withReleased = (
  reading: Reading,
  { created_at, metadata, context, results, trials, warnings }: Reading,
): RunReading => ({ ...reading, released: { created_at, metadata, context, results, trials, warnings } });

/** The warning for a run whose options selected only some of the data set's tasks. */
export const subsetWarning = (options: readonly string[]) =>
  options.length
    ? [`The run covers only part of the data set, because it sets ${options.join(' and ')}.`]
    : [];

import type { TrialInput } from '../../../api-models/typescript/axios/models';
import { type TrialScoring, trialResults } from '../../core/trials';
import { toId } from '../../shared/text';
import type { LazyFile, LazyTrajectory, Reading } from '../format';

/** Gives a file's parsed content, with its secrets masked. */
export type Open = (file: LazyFile) => unknown;

export interface Attempt {
  trial: TrialInput;
  trajectory?: LazyTrajectory;
}

/** One agent's attempts at one data set, with one model. */
export interface AgentRun
  extends TrialScoring,
    Pick<Reading, 'model' | 'created_at' | 'metadata' | 'context'> {
  dataset: string;
  agent?: string;
  attempts: Attempt[];
  /** Whether trials are missing, since the job is unfinished or some could not be read. */
  partial?: boolean;
  warnings?: string[];
}

/** An agent's run as a report: the data set is the task, and the agent is each result's filter. */
export function agentReading(run: AgentRun): Reading {
  const { model, created_at, metadata, context, attempts, warnings = [] } = run;
  const task = toId(run.dataset);
  const filter = run.agent && toId(run.agent);
  const trials = attempts.map(({ trial }) => trial);
  const results = trialResults(trials, run).map((result) => ({
    task,
    filter,
    ...result,
    partial: run.partial || result.partial,
  }));
  const trajectories = attempts.map(({ trajectory }) => trajectory);
  return {
    model,
    created_at,
    metadata,
    context,
    tasks: [{ task_ref: task }],
    results,
    trials,
    trajectories,
    warnings,
  };
}

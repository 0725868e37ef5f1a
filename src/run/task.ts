import type { RunAttempt, RunMetric, RunPlan } from '../../api-models/typescript/axios/models';
import type { Endpoint, Message, ToolDefinition } from './chat';

/** What identifies an example. Its `example_id` is unique in its task, and comes from `toExampleId`. */
export type Example = Pick<RunAttempt, 'example_id' | 'doc_hash' | 'input' | 'target' | 'slices'>;

export interface AttemptContext {
  /** Counts tokens and time. It throws for a reply that is cut off, and any failed call leaves the attempt ungraded. */
  model: Endpoint;
  /** The task's judge, whose cost is counted apart from the model's. */
  judge?: Endpoint;
  epoch: number;
  signal: AbortSignal;
}

export interface AttemptOutcome
  extends Pick<
    RunAttempt,
    | 'scores'
    | 'ungraded'
    | 'error'
    | 'input'
    | 'output'
    | 'ratings'
    | 'failures'
    | 'judge_replies'
    | 'trajectory'
  > {
  /** The conversation. By default, it is the model's last request and reply. */
  messages?: readonly Message[];
  tools?: readonly ToolDefinition[];
}

/** Work that the engine can run: a question set or an eval. */
export interface RunTask extends Pick<RunPlan, 'filter' | 'partial'> {
  name: string;
  /** The metrics that are known before the run, main metric first. An attempt may return others. */
  metrics: RunMetric[];
  /** How the task is measured. The engine adds `dataset_hash` and `generation`. */
  setup: Record<string, unknown>;
  examples: readonly Example[];
  /** The model that grades the attempts, if any. */
  judge?: Endpoint;
  /** The number of examples in the whole task, if `examples` has only some. */
  size?: number;
  /** The number of attempts at an example, up to the run's epochs. By default, there is one in each epoch. */
  countAttempts?(index: number): number;
  /** Runs the example at `index`. An exception becomes an error on that attempt. */
  attempt(index: number, context: AttemptContext): Promise<AttemptOutcome>;
}

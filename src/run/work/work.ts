/** Finished work that a judge can rate, whatever file or store it came from. */
import type { JudgedWork, Rating, Trajectory } from '../../../api-models/typescript/axios/models';
import { contentText } from '../../core/trajectory/content';
import type { UnknownObject } from '../../shared/values';
import type { Example, RunTask } from '../task';

/** One attempt at an example. Its `example_id` and `doc_hash` never depend on the answer. */
export interface WorkItem extends Example {
  output?: string;
  trajectory?: Trajectory;
  /** The other values that a criterion can use, by name. */
  columns?: UnknownObject;
  /** The ratings that it has already. */
  ratings?: Rating[];
  /** Why there is nothing to judge. */
  gap?: string;
}

export interface WorkTask extends Pick<RunTask, 'name' | 'filter' | 'partial' | 'size' | 'setup'> {
  /** Items with the same id are attempts at one example. */
  items: WorkItem[];
  /** The metrics that the source reports for this task and filter. */
  sourceMetrics?: string[];
}

export interface Work extends Pick<JudgedWork, 'created_at' | 'undated'> {
  /** The model that did the work, if the source names it. */
  model?: string;
  source_report_id?: string;
  tasks: WorkTask[];
  /** How the source was read. */
  notices: string[];
}

/** A trajectory's first user message, and the agent's last message. */
export function exchangeOf(trajectory: Trajectory | undefined): Pick<WorkItem, 'input' | 'output'> {
  const textsFrom = (source: string) =>
    (trajectory?.steps ?? [])
      .filter((step) => step.source === source)
      .map(({ message }) => contentText(message))
      .filter((text) => text.trim());
  return { input: textsFrom('user')[0], output: textsFrom('agent').at(-1) };
}

/** A trajectory without an answer would meet any criterion that forbids something. A trace's steps have free types. */
export const findMissingAnswer = ({ steps }: Trajectory) =>
  steps.some(({ source, extra }) => source === 'agent' || extra?.step_type !== undefined)
    ? undefined
    : 'The trajectory has no step of the agent.';

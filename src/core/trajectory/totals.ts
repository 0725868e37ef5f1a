import type { SimpleToolCall, Trajectory } from '../../../api-models/typescript/axios/models';
import { recordedSum } from '../statistics/average';
import { minorVersion } from './rules';

const USAGE_FIELDS = ['prompt_tokens', 'completion_tokens', 'cached_tokens', 'cost_usd'] as const;

/** The resources that a run used. Values that were not recorded are absent. */
export interface TrajectoryUsage extends Partial<Record<(typeof USAGE_FIELDS)[number], number>> {
  /** The step and tool call counts exclude copied steps and sub-agent steps. */
  steps: number;
  agent_steps: number;
  tool_calls: number;
  /** Prompt tokens including cached tokens, which ATIF counts separately before version 1.2. */
  input_tokens?: number;
  /** One note for each total that sub-agents add to, or that is stated and differs from the sum of the steps. */
  notes: string[];
}

/** A trajectory's steps, excluding those copied from earlier context. */
export const ownSteps = ({ steps }: Trajectory) =>
  steps.filter(({ is_copied_context }) => !is_copied_context);

/** A trajectory's tool calls in order, excluding those in copied steps. */
export const ownCalls = (trajectory: Trajectory): SimpleToolCall[] =>
  ownSteps(trajectory)
    .flatMap(({ tool_calls = [] }) => tool_calls)
    .map((call) => ({ tool_name: call.function_name, tool_input: call.arguments }));

const rounded = (value: number) => Number(value.toFixed(10));

/**
 * Returns each total that the trajectory states, or else sums it over the steps and sub-agents. Nothing is
 * counted twice.
 */
export function trajectoryUsage(trajectory: Trajectory): TrajectoryUsage {
  const steps = ownSteps(trajectory);
  const subagents = (trajectory.subagent_trajectories ?? []).map(trajectoryUsage);
  const totals: TrajectoryUsage = {
    steps: steps.length,
    agent_steps: steps.filter(({ source }) => source === 'agent').length,
    tool_calls: ownCalls(trajectory).length,
    notes: [],
  };
  for (const name of USAGE_FIELDS) {
    const stated = trajectory.final_metrics?.[`total_${name}`];
    const own = recordedSum(steps.map(({ metrics }) => metrics?.[name]));
    const delegated = recordedSum(subagents.map((sub) => sub[name]));
    const sum = recordedSum([own, delegated]);
    totals[name] = stated ?? sum;
    if (sum === undefined) continue;
    const statement = stated === undefined ? undefined : `total_${name} is stated as ${rounded(stated)}`;
    if (delegated) {
      const parts = `${own === undefined ? 'not recorded' : rounded(own)} in its own steps, ${rounded(sum)} with sub-agents.`;
      totals.notes.push(`${statement ? `${statement}. Sum of the steps` : name}: ${parts}`);
    } else if (stated !== undefined && Math.abs(stated - sum) > 1e-9)
      totals.notes.push(`${statement}, while the steps add up to ${rounded(sum)}.`);
  }
  totals.input_tokens =
    minorVersion(trajectory) < 2
      ? recordedSum([totals.prompt_tokens, totals.cached_tokens])
      : totals.prompt_tokens;
  return totals;
}

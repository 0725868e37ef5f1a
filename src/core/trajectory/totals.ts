import type { SimpleToolCall, Trajectory } from '../../../api-models/typescript/axios/models';
import { recordedSum } from '../statistics/average';
import { minorVersion } from './rules';

const FIGURES = ['prompt_tokens', 'completion_tokens', 'cached_tokens', 'cost_usd'] as const;

/** What a run used. A figure that was not recorded is absent. */
export interface TrajectoryUsage extends Partial<Record<(typeof FIGURES)[number], number>> {
  /** Its own steps and calls, without copied steps or those of sub-agents. */
  steps: number;
  agent_steps: number;
  tool_calls: number;
  /** Prompt tokens with the cached ones, which ATIF before 1.2 counts apart. */
  input_tokens?: number;
  /** Where a stated total differs from the sum of the steps. */
  notes: string[];
}

/** The steps that are no repeat of earlier ones. */
export const ownSteps = ({ steps }: Trajectory) =>
  steps.filter(({ is_copied_context }) => !is_copied_context);

/** The calls that those steps made, in order. */
export const ownCalls = (trajectory: Trajectory): SimpleToolCall[] =>
  ownSteps(trajectory)
    .flatMap(({ tool_calls = [] }) => tool_calls)
    .map((call) => ({ tool_name: call.function_name, tool_input: call.arguments }));

const rounded = (value: number) => Number(value.toFixed(10));

/** Each figure as the trajectory states it, else the sum of its steps and sub-agents. Nothing counts twice. */
export function trajectoryUsage(trajectory: Trajectory): TrajectoryUsage {
  const steps = ownSteps(trajectory);
  const subagents = (trajectory.subagent_trajectories ?? []).map(trajectoryUsage);
  const totals: TrajectoryUsage = {
    steps: steps.length,
    agent_steps: steps.filter(({ source }) => source === 'agent').length,
    tool_calls: ownCalls(trajectory).length,
    notes: [],
  };
  for (const name of FIGURES) {
    const stated = trajectory.final_metrics?.[`total_${name}`];
    const sum = recordedSum([
      ...steps.map(({ metrics }) => metrics?.[name]),
      ...subagents.map((sub) => sub[name]),
    ]);
    totals[name] = stated ?? sum;
    if (stated !== undefined && sum !== undefined && Math.abs(stated - sum) > 1e-9) {
      totals.notes.push(
        `total_${name} is stated as ${rounded(stated)}, while the steps add up to ${rounded(sum)}.`,
      );
    }
  }
  totals.input_tokens =
    minorVersion(trajectory) < 2
      ? recordedSum([totals.prompt_tokens, totals.cached_tokens])
      : totals.prompt_tokens;
  return totals;
}

/** What the judge reads of an item: all of it, or one step at a time. */
import type { Trajectory, TrajectoryStep } from '../../../api-models/typescript/axios/models';
import { contentText, stepType } from '../../core/trajectory/content';
import { ownSteps } from '../../core/trajectory/totals';
import type { JudgedItem } from '../judge/index';
import { exchangeOf, type WorkItem } from './work';

export interface View extends JudgedItem {
  /** The id of the step that is rated, if it is not the whole item. */
  step?: number;
}

/** The types that a step can be selected by. */
export const typesOf = (step: TrajectoryStep) => [
  stepType(step).toLowerCase(),
  ...(step.tool_calls?.length ? ['tool_call'] : []),
];

/** A step is one line of JSON, so that its text cannot pose as another step or as a tool's result. */
const stepLine = (step: TrajectoryStep) =>
  JSON.stringify({
    step: step.step_id,
    type: stepType(step),
    parent_step: step.extra?.parent_step_id,
    metadata: step.extra?.metadata,
    details: step.extra?.metadata_expand,
    reasoning: step.reasoning_content,
    message: contentText(step.message),
    tool_calls: step.tool_calls?.map((call) => ({
      id: call.tool_call_id,
      name: call.function_name,
      arguments: call.arguments,
    })),
    results: step.observation?.results.map(({ source_call_id, content, extra, subagent_trajectory_ref }) => ({
      call_id: source_call_id,
      content: contentText(content),
      error: extra?.error,
      subagents: subagent_trajectory_ref?.map(({ trajectory_id }) => trajectory_id),
    })),
  });

const trajectoryLines = ({ steps, subagent_trajectories = [] }: Trajectory): string[] => [
  ...steps.map(stepLine),
  ...subagent_trajectories.flatMap((sub) => [
    JSON.stringify({ subagent: sub.trajectory_id ?? sub.agent.name, tools: sub.agent.tool_definitions }),
    ...trajectoryLines(sub).map((line) => `  ${line}`),
  ]),
];

/** A step with its substeps, which follow it in a hierarchical trace. */
function withSubsteps(step: TrajectoryStep, { steps }: Trajectory): TrajectoryStep[] {
  const members = new Map<unknown, TrajectoryStep>([[step.step_id, step]]);
  for (const other of steps) if (members.has(other.extra?.parent_step_id)) members.set(other.step_id, other);
  return [...members.values()];
}

/** The values for a criterion's `{{columns}}`. */
export const rowOf = ({ columns, input, output, target }: WorkItem) => ({
  ...columns,
  ...Object.fromEntries(Object.entries({ input, output, target }).filter(([, text]) => text !== undefined)),
});

/** One view of the whole item or, with `type`, one of each step of that type. */
export function listViews(item: WorkItem, type: string | undefined): View[] {
  const { input, output, trajectory } = item;
  const row = rowOf(item);
  if (!trajectory) return type === undefined ? [{ sections: { input, output }, row }] : [];
  const { tool_definitions } = trajectory.agent;
  const tools = tool_definitions?.length ? JSON.stringify(tool_definitions) : undefined;
  if (type !== undefined)
    return ownSteps(trajectory)
      .filter((step) => typesOf(step).includes(type))
      .map((step) => ({
        step: step.step_id,
        sections: { tools, input, step: withSubsteps(step, trajectory).map(stepLine).join('\n') },
        row,
      }));
  const shown = exchangeOf(trajectory);
  const sections = {
    tools,
    input: input === shown.input ? undefined : input,
    trajectory: trajectoryLines(trajectory).join('\n'),
    output: output === shown.output ? undefined : output,
  };
  return [{ sections, row }];
}

import type { Trajectory, TrajectoryStep } from '../../api-models/typescript/axios/models';
import { contentText, stepType } from '../core/trajectory/content';
import { ownSteps, type TrajectoryUsage, trajectoryUsage } from '../core/trajectory/totals';
import { plural, shorten } from '../shared/text';
import { type Colours, printable } from './terminal';

const MAX_LINE_LENGTH = 160;

/** Describes token usage and cost. Empty if nothing was recorded. */
export const usageText = ({
  prompt_tokens,
  completion_tokens,
  cached_tokens,
  cost_usd,
}: Partial<TrajectoryUsage> = {}) =>
  [
    prompt_tokens !== undefined &&
      `${prompt_tokens} tokens in${cached_tokens ? ` (${cached_tokens} cached)` : ''}`,
    completion_tokens !== undefined && `${completion_tokens} out`,
    cost_usd !== undefined && `$${Number(cost_usd.toPrecision(4))}`,
  ]
    .filter(Boolean)
    .join(', ');

export function totalsText(trajectory: Trajectory): string {
  const totals = trajectoryUsage(trajectory);
  // Hierarchical traces have these two fields instead of ATIF's usage totals.
  const { tokens, latency } = trajectory.final_metrics?.extra ?? {};
  return [
    plural(totals.steps, 'step'),
    plural(totals.tool_calls, 'tool call'),
    usageText(totals),
    typeof tokens === 'number' && `${tokens} tokens`,
    typeof latency === 'number' && `latency ${latency}`,
  ]
    .filter(Boolean)
    .join(', ');
}

const clipLine = (text: string) => shorten(printable(text.slice(0, MAX_LINE_LENGTH * 8)), MAX_LINE_LENGTH);

function stepLines(step: TrajectoryStep, { bold, cyan, dim }: Colours): string[] {
  const kind = stepType(step);
  const details = [step.timestamp, usageText(step.metrics)].filter(Boolean).join(', ');
  const body = [
    step.reasoning_content && dim(`reasoning: ${clipLine(step.reasoning_content)}`),
    clipLine(contentText(step.message)),
    ...(step.tool_calls ?? []).map((call) =>
      cyan(`call: ${clipLine(`${call.function_name} ${JSON.stringify(call.arguments)}`)}`),
    ),
    ...(step.observation?.results ?? []).flatMap(({ content, subagent_trajectory_ref: refs = [] }) => [
      content !== undefined && `result: ${clipLine(contentText(content))}`,
      ...refs.map(
        (ref) => `sub-agent: ${clipLine(ref.trajectory_id ?? ref.trajectory_path ?? ref.session_id ?? '')}`,
      ),
    ]),
  ];
  return [
    `${bold(`${String(step.step_id).padStart(3)}  ${clipLine(kind)}`)}  ${dim(clipLine(details))}`.trimEnd(),
    ...body.filter(Boolean).map((line) => `     ${line}`),
  ];
}

/** Renders a trajectory as a timeline for the terminal, with its sub-agents and totals. */
export function trajectoryText(trajectory: Trajectory, paint: Colours): string {
  const { agent, trajectory_id, subagent_trajectories = [] } = trajectory;
  const steps = ownSteps(trajectory);
  const copiedCount = trajectory.steps.length - steps.length;
  const title = `${agent.name} ${agent.version}${agent.model_name ? `, on ${agent.model_name}` : ''}${trajectory_id ? ` (${trajectory_id})` : ''}`;
  return [
    paint.bold(clipLine(title)),
    steps.flatMap((step) => stepLines(step, paint)).join('\n'),
    ...subagent_trajectories.map((sub) =>
      `Sub-agent ${trajectoryText(sub, paint)}`.replace(/^(?=.)/gm, '    '),
    ),
    [
      `${paint.bold('Total:')} ${totalsText(trajectory)}`,
      ...(copiedCount ? [`Omitted ${plural(copiedCount, 'copied step')}.`] : []),
      ...trajectoryUsage(trajectory).notes,
    ].join('\n'),
  ].join('\n\n');
}

import type {
  SimpleToolCall,
  StoredArtifact,
  Trajectory,
  TrajectoryStep,
  Trial,
} from '../../../api-models/typescript/axios/models';
import { alignCalls } from '../../core/trajectory/alignment';
import { contentText } from '../../core/trajectory/content';
import { ownCalls, ownSteps, trajectoryUsage } from '../../core/trajectory/totals';
import { isHierarchical } from '../../core/trajectory/tree';
import { truncate } from '../../shared/text';
import { formatNumber } from '../format';
import { totalsText, usageText } from '../trajectory';
import { artifactsSection } from './artifacts';
import { type Content, html } from './html';
import type { Links } from './links';
import { definitionList, htmlTable, listSection, optionalLink, pill, type View } from './parts';
import { trialName } from './report';
import { messageBlock, ratingItem, textBlock } from './step-parts';
import { type StepSelection, traceTree } from './trace';

function stepItem(step: TrajectoryStep): Content {
  const {
    step_id,
    source,
    timestamp,
    metrics,
    reasoning_content,
    tool_calls = [],
    observation,
    extra,
  } = step;
  return html`<li class="panel"><div class="row"><b>${step_id}. ${typeof extra?.step_type === 'string' ? extra.step_type : source}</b><span class="soft">${timestamp}</span><span class="soft end">${usageText(metrics)}</span></div>
${reasoning_content && textBlock('Reasoning', reasoning_content)}${messageBlock(contentText(step.message))}
${tool_calls.map((callCell) => textBlock(`Calls ${callCell.function_name}`, JSON.stringify(callCell.arguments)))}
${observation?.results.map(({ content }) => content !== undefined && textBlock('Result', contentText(content)))}</li>`;
}

const timeline = (trajectory: Trajectory): Content =>
  html`<p class="soft">${trajectory.agent.name !== 'unknown' && `${trajectory.agent.name}: `}${totalsText(trajectory)}. ${trajectoryUsage(trajectory).notes.join(' ')}</p><ol class="steps">${ownSteps(trajectory).map(stepItem)}</ol>
${trajectory.subagent_trajectories?.map((sub) => html`<details><summary>Sub-agent ${sub.trajectory_id}</summary>${timeline(sub)}</details>`)}`;

/** Renders the agent's tool calls next to the expected calls. */
function referenceComparison(trajectory: Trajectory | undefined, reference: SimpleToolCall[]): Content {
  const actual = trajectory ? ownCalls(trajectory) : [];
  const namesOnly = reference.every(({ tool_input }) => tool_input === undefined);
  const callCell = (toolCall: SimpleToolCall | undefined) =>
    toolCall &&
    html`<b>${toolCall.tool_name}</b> ${!namesOnly && html`<code>${truncate(JSON.stringify(toolCall.tool_input) ?? '', 300)}</code>`}`;
  return html`<h2>Comparison with the reference</h2>${htmlTable(
    'Calls',
    alignCalls(actual, reference, { namesOnly }),
    [
      { title: 'Actual', cell: (row) => callCell(row.predicted) },
      { title: 'Expected', cell: (row) => callCell(row.reference) },
      {
        title: 'Match',
        cell: (row) =>
          !row.reference
            ? pill('moderate', 'extra')
            : row.predicted
              ? pill('pass', 'same')
              : pill('fail', 'missing'),
      },
    ],
  )}`;
}

interface TrialPage {
  trial: Trial;
  trajectory: Trajectory | undefined;
  files: readonly StoredArtifact[];
}

export function trialView(
  { trial, trajectory, files }: TrialPage,
  selection: Omit<StepSelection, 'href'>,
  links: Links,
): View {
  const { reward, tokens, cost_usd, duration_seconds, reference_calls, report_id } = trial;
  const details = definitionList([
    ['Outcome', pill(trial.outcome)],
    ['Task', trial.task_name !== trialName(trial) && trial.task_name],
    ['Reward', reward !== undefined && formatNumber(reward)],
    ...Object.entries(trial.rewards ?? {})
      .filter(([name]) => name !== 'reward')
      .map(([name, value]): [string, Content] => [name, formatNumber(value)]),
    ['Error', trial.error],
    [
      'Usage',
      usageText({
        prompt_tokens: tokens.input,
        completion_tokens: tokens.output,
        cached_tokens: tokens.cached,
        cost_usd,
      }),
    ],
    ['Seconds', duration_seconds?.toFixed(1)],
    ['Report', optionalLink(links.report(report_id), report_id)],
  ]);
  const trace = trajectory && isHierarchical(trajectory) ? trajectory : undefined;
  // A trace shows each step's ratings at that step.
  const traceSteps = new Set<unknown>(trace?.steps.map(({ step_id }) => step_id));
  const ratings = trial.ratings.filter(({ step }) => !traceSteps.has(step));
  const href: StepSelection['href'] = (query) => links.to(`/trials/${trial.id}`, query);
  const steps = trace
    ? html`<h2>Trace</h2>${traceTree(trace, trial.ratings, { ...selection, href })}`
    : html`<h2>Trajectory</h2>${trajectory ? timeline(trajectory) : html`<p>No trajectory was stored.${ratings.some(({ step }) => step) && html` To see the rated steps, push the run with <code>--with-text</code>.`}</p>`}`;
  const content = html`<h1>${trialName(trial)}</h1><div class="panel">${details}</div>
${listSection('Ratings', ratings.map(ratingItem))}
${artifactsSection(trial, files, links)}
${reference_calls && referenceComparison(trajectory, reference_calls)}${steps}`;
  return { title: trialName(trial), content };
}

import type {
  SimpleToolCall,
  Trajectory,
  TrajectoryStep,
  Trial,
} from '../../../api-models/typescript/axios/models';
import { alignCalls } from '../../core/trajectory/alignment';
import { ownCalls, ownSteps, trajectoryUsage } from '../../core/trajectory/totals';
import { shorten, truncate } from '../../shared/text';
import { contentText, totalsText, usageText } from '../trajectory';
import { formatNumber } from '../words';
import { type Content, html } from './html';
import type { Links } from './links';
import { facts, htmlTable, linked, listSection, pill, type View } from './parts';
import { trialName } from './report';

const FOLD_AT = 700;
const CUT_AT = 50_000;

/** A text under its label, folded where it is long. */
function passage(label: string, text: string): Content {
  const block = html`<pre>${truncate(text, CUT_AT)}${text.length > CUT_AT && '\n… The API has the rest.'}</pre>`;
  return text.length > FOLD_AT
    ? html`<details><summary>${label} <span class="soft">${shorten(text, 80)}</span></summary>${block}</details>`
    : html`<p class="soft">${label}</p>${block}`;
}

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
  const message = contentText(step.message);
  return html`<li class="panel"><div class="row"><b>${step_id}. ${typeof extra?.step_type === 'string' ? extra.step_type : source}</b><span class="soft">${timestamp}</span><span class="soft end">${usageText(metrics)}</span></div>
${reasoning_content && passage('Reasoning', reasoning_content)}${message.length > FOLD_AT ? passage('Message', message) : message && html`<p class="said">${message}</p>`}
${tool_calls.map((call) => passage(`Calls ${call.function_name}`, JSON.stringify(call.arguments)))}
${observation?.results.map(({ content }) => content !== undefined && passage('Result', contentText(content)))}</li>`;
}

const timeline = (trajectory: Trajectory): Content =>
  html`<p class="soft">${trajectory.agent.name !== 'unknown' && `${trajectory.agent.name}: `}${totalsText(trajectory)}. ${trajectoryUsage(trajectory).notes.join(' ')}</p><ol class="steps">${ownSteps(trajectory).map(stepItem)}</ol>
${trajectory.subagent_trajectories?.map((sub) => html`<details><summary>Sub-agent ${sub.trajectory_id}</summary>${timeline(sub)}</details>`)}`;

/** The calls that were made beside those that were expected. */
function besideReference(trajectory: Trajectory | undefined, reference: SimpleToolCall[]): Content {
  const made = trajectory ? ownCalls(trajectory) : [];
  const namesOnly = reference.every(({ tool_input }) => tool_input === undefined);
  const call = (use: SimpleToolCall | undefined) =>
    use &&
    html`<b>${use.tool_name}</b> ${!namesOnly && html`<code>${truncate(JSON.stringify(use.tool_input) ?? '', 300)}</code>`}`;
  return html`<h2>Beside the reference</h2>${htmlTable('Calls', alignCalls(made, reference, { namesOnly }), [
    { title: 'Made', cell: (row) => call(row.predicted) },
    { title: 'Expected', cell: (row) => call(row.reference) },
    {
      title: 'Match',
      cell: (row) =>
        !row.reference
          ? pill('moderate', 'extra')
          : row.predicted
            ? pill('pass', 'same')
            : pill('fail', 'missing'),
    },
  ])}`;
}

export function trialView(trial: Trial, trajectory: Trajectory | undefined, links: Links): View {
  const { reward, tokens, cost_usd, duration_seconds, reference_calls, report_id } = trial;
  const about = facts([
    ['Outcome', pill(trial.outcome)],
    ['Task', trial.task_name !== trialName(trial) && trial.task_name],
    ['Reward', reward !== undefined && formatNumber(reward)],
    ...Object.entries(trial.rewards ?? {})
      .filter(([name]) => name !== 'reward')
      .map(([name, value]): [string, Content] => [name, formatNumber(value)]),
    ['Error', trial.error],
    [
      'Used',
      usageText({
        prompt_tokens: tokens.input,
        completion_tokens: tokens.output,
        cached_tokens: tokens.cached,
        cost_usd,
      }),
    ],
    ['Seconds', duration_seconds?.toFixed(1)],
    ['Report', linked(links.report(report_id), report_id)],
  ]);
  const content = html`<h1>${trialName(trial)}</h1><div class="panel">${about}</div>
${listSection(
  'Ratings',
  trial.ratings.map(
    ({ label, rating, reasoning }) => html`<b>${rating}</b> ${label} <span class="soft">${reasoning}</span>`,
  ),
)}
${listSection(
  'Artifacts',
  trial.artifacts.map(
    ({ source, destination, status }) => html`${destination ?? source} <span class="soft">${status}</span>`,
  ),
)}
${reference_calls && besideReference(trajectory, reference_calls)}<h2>Trajectory</h2>${trajectory ? timeline(trajectory) : html`<p>None was stored.</p>`}`;
  return { title: trialName(trial), content };
}

import type { Report, ResultSlices, Trial, TrialList } from '../../../api-models/typescript/axios/models';
import { cardInterval } from '../../core/interval';
import { modelOf } from '../../core/model-name';
import { shorten } from '../../shared/text';
import { formatInterval, formatNumber } from '../format';
import { resultMarks } from '../result-marks';
import { type Content, html } from './html';
import type { Links } from './links';
import { pagedSection, pageOf } from './paging';
import { definitionList, htmlTable, optionalLink, pager, pill, type View } from './parts';
import { runTime } from './reports';
import { reportSlices } from './slices';

export const trialName = ({ name, task_name }: Trial) => shorten(name ?? task_name, 100);

const trialsSection = ({ trials, pagination }: TrialList, links: Links): Content =>
  html`<h2 id="trials">Trials</h2>${htmlTable('Trials', trials, [
    { title: 'Trial', cell: (trial) => optionalLink(links.to(`/trials/${trial.id}`), trialName(trial)) },
    { title: 'Outcome', cell: ({ outcome }) => pill(outcome) },
    { title: 'Reward', cell: ({ reward }) => reward !== undefined && formatNumber(reward), alignRight: true },
    { title: 'Steps', cell: ({ steps }) => steps, alignRight: true },
    {
      title: 'Cost',
      cell: ({ cost_usd }) => cost_usd !== undefined && `$${cost_usd.toFixed(4)}`,
      alignRight: true,
    },
    { title: 'Seconds', cell: ({ duration_seconds }) => duration_seconds?.toFixed(1), alignRight: true },
    { title: 'Error', cell: ({ error = '' }) => shorten(error, 100) },
  ])}${pager(pagination, (offset) => `${links.here({ offset })}#trials`)}`;

export interface ReportPage {
  report: Report;
  trials: TrialList;
  slices: ResultSlices[];
  hasExamples: boolean;
}

/** The results on the current page of a report. */
export const pageOfResults = ({ results }: Report, links: Links) => pageOf(results, 'results', links);

export function reportView({ report, trials, slices, hasExamples }: ReportPage, links: Links): View {
  const { id, context = {}, metadata = {} } = report;
  const model = modelOf(report);
  const shots = new Map(report.tasks.map(({ task_ref, n_shot }) => [task_ref, n_shot]));
  const details = definitionList([
    ['Model', optionalLink(links.model(model), model)],
    ['Date', runTime(report)],
    ['Format', report.report_type],
    [
      'Source',
      report.source_report_id && optionalLink(links.report(report.source_report_id), report.source_report_id),
    ],
    ['Backend', context.model_source],
    ['Arguments', context.execution?.model_args_plain?.replaceAll(',', ', ')],
    [
      'Software',
      Object.entries(context.tools ?? {})
        .map(([name, { version = '' }]) => `${name} ${version}`)
        .join(', '),
    ],
    ...Object.entries(metadata),
  ]);
  const { items, pages } = pageOfResults(report, links);
  const results = htmlTable('Results', items, [
    { title: 'Task', cell: ({ task }) => task },
    { title: 'Metric', cell: ({ metric }) => metric },
    { title: 'Filter', cell: ({ filter }) => filter },
    { title: 'Value', cell: ({ value }) => formatNumber(value), alignRight: true },
    { title: '95% interval', cell: (result) => formatInterval(cardInterval(result)), alignRight: true },
    {
      title: 'Examples',
      cell: (result) =>
        optionalLink(hasExamples && result.n ? links.examples(id, result) : undefined, result.n),
      alignRight: true,
    },
    { title: 'Shots', cell: ({ task }) => shots.get(task), alignRight: true },
    { title: 'Note', cell: (result) => resultMarks(result).join('; ') },
  ]);
  const actions = html`<p class="row">${hasExamples && html`<a href="${links.examples(id)}">Examples</a>`}<a href="${links.to('/compare', { candidate: id })}">Compare</a><a href="${links.to('/gate', { candidate: id })}">Gate</a></p>`;
  const content = html`<h1>Report ${id}</h1>${actions}<div class="panel">${details}</div>${pagedSection('Warnings', report.warnings, links)}
<h2 id="results">Results</h2>${results ?? html`<p>None.</p>`}${pages}${reportSlices(report, slices, links)}${Boolean(report.trial_count) && trialsSection(trials, links)}`;
  return { title: `Report ${id}`, content };
}

import { ExampleOutcome } from '../../../api-models/typescript/axios/models/example-outcome';
import { modelOf } from '../../core/model-name';
import { examplesSection, type OutcomeTab } from '../../render/html/examples-page';
import { type Content, html } from '../../render/html/html';
import { optionalLink, type View } from '../../render/html/parts';
import { runTime } from '../../render/html/reports';
import { loadEvidence } from '../../service/evidence';
import { listExamples } from '../../service/examples';
import { parseSubject, type Subject } from '../../service/subject';
import { RequestError } from '../../shared/errors';
import { quote } from '../../shared/text';
import type { PageContext } from './context';
import { allowedDifferences, describeRun } from './decisions';

const PAGE_SIZE = 25;

const { Failed, Scored, Passed, Regressed, Improved, Unchanged } = ExampleOutcome;

/** A tab for all of `together`, which is the default, and one for each outcome. */
const outcomeTabs = (
  name: string,
  together: OutcomeTab['outcomes'],
  ...others: OutcomeTab['outcomes']
): OutcomeTab[] => [
  { name, outcomes: together },
  ...[...together, ...others].map((outcome) => ({ name: outcome, outcomes: [outcome] })),
];

const REPORT_TABS = outcomeTabs('total', [Failed, Scored, Passed]);
const COMPARISON_TABS = outcomeTabs('flipped', [Regressed, Improved], Unchanged);

async function loadExamples(
  context: PageContext,
  sides: { candidate: Subject; baseline?: Subject },
  tabs: OutcomeTab[],
): Promise<Content> {
  const { source, query, offset, links } = context;
  const currentTab = query('outcome') ? tabs.find(({ name }) => name === query('outcome')) : tabs[0];
  if (!currentTab) {
    const names = tabs.map(({ name }) => name).join(', ');
    throw new RequestError(
      'invalid_request',
      `There is no outcome ${quote(query('outcome'))}. Use one of ${names}.`,
    );
  }
  const { results } = await loadEvidence(source, sides.candidate);
  try {
    const list = await listExamples(source, {
      ...sides,
      tasks: [query('task')].filter(Boolean),
      metrics: [query('metric')].filter(Boolean),
      filter: query('filter') || undefined,
      slice: [query('slice')].filter(Boolean),
      outcomes: currentTab.outcomes,
      allow_different: allowedDifferences(context),
      limit: PAGE_SIZE,
      offset,
    });
    return examplesSection({ list, tabs, currentTab, results, values: query }, links);
  } catch (error) {
    // The form can combine a task with a slice that only another task has.
    if (!(error instanceof RequestError) || error.code !== 'invalid_request') throw error;
    const cleared = links.here({ task: '', metric: '', filter: '', slice: '', offset: 0 });
    return html`<p class="panel notice" role="alert">${error.message} <a href="${cleared}">Clear the filters</a></p>`;
  }
}

export async function reportExamplesPage(context: PageContext): Promise<View> {
  const { source, id, links } = context;
  const report = await source.getReport(id);
  const examples = await loadExamples(context, { candidate: { report_ids: [id] } }, REPORT_TABS);
  return {
    title: `Examples of ${id}`,
    content: html`<h1>Examples</h1><p>of the report ${optionalLink(links.report(id), id)} <span class="soft">${modelOf(report)}, ${runTime(report)}</span></p>${examples}`,
  };
}

export async function comparisonExamplesPage(context: PageContext): Promise<View> {
  const { query, links } = context;
  const names = { baseline: query('baseline'), candidate: query('candidate') };
  if (!names.baseline || !names.candidate)
    throw new RequestError(
      'invalid_request',
      'This page needs a baseline and a candidate. Open it from a comparison.',
    );
  const [baseline, candidate] = [parseSubject(names.baseline), parseSubject(names.candidate)];
  const runs = [
    await describeRun(context, 'Baseline', baseline),
    await describeRun(context, 'Candidate', candidate),
  ];
  const examples = await loadExamples(context, { baseline, candidate }, COMPARISON_TABS);
  const comparison = links.to('/compare', { ...names, allow_different: query('allow_different') });
  return {
    title: 'Examples side by side',
    content: html`<h1>Examples side by side</h1><p><a href="${comparison}">${names.candidate} against the baseline ${names.baseline}</a></p><p class="row soft">${runs}</p>${examples}`,
  };
}

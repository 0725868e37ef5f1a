import { Impact } from '../../../api-models/typescript/axios/models/impact';
import { modelOf } from '../../core/model-name';
import { comparisonView, gateView } from '../../render/html/decisions';
import { comparisonForm, gateForm } from '../../render/html/forms';
import { type Content, html } from '../../render/html/html';
import type { View } from '../../render/html/parts';
import { runTime } from '../../render/html/reports';
import { compare } from '../../service/compare';
import { checkGate } from '../../service/gate';
import { parseSubject, type Subject } from '../../service/subject';
import { RequestError } from '../../shared/errors';
import { ALL_ITEMS } from '../../shared/paging';
import { plural, quote } from '../../shared/text';
import { listBenchmarkSpecs } from '../../store/definitions/benchmarks';
import { listModels } from '../../store/definitions/models';
import type { PageContext } from './context';

const SUGGESTED_MODELS = 100;

const suggestedModels = async ({ db }: PageContext) =>
  (await listModels(db, {}, { limit: SUGGESTED_MODELS, offset: 0 })).items.map(({ id }) => id);

export const allowedDifferences = ({ query }: PageContext) =>
  query('allow_different')
    .split(/[\s,]+/)
    .filter(Boolean);

/** Above an answer, the form is collapsed. */
const folded = (summary: string, form: Content) =>
  html`<details><summary class="soft">${summary}</summary>${form}</details>`;

/** The answer to a form. Until the form is complete and valid, it is the form again, below the hint or the error. */
async function answerOrForm(
  { title, hint, form }: { title: string; hint: string; form: Content },
  answer: () => Promise<View | undefined>,
): Promise<View> {
  let message = html`<p>${hint}</p>`;
  try {
    const view = await answer();
    if (view) return view;
  } catch (error) {
    if (!(error instanceof RequestError)) throw error;
    message = html`<p class="panel notice" role="alert">${error.message}</p>`;
  }
  return { title, content: html`<h1>${title}</h1>${message}${form}` };
}

/** Names the model and the time of a side that is given as reports, since an id says neither. */
export async function describeRun(
  { source }: PageContext,
  role: string,
  { report_ids: [id, ...others] = [] }: Subject,
) {
  const report = id === undefined ? undefined : await source.getReport(id);
  return (
    report &&
    html`<span>${role}: ${modelOf(report)}, ${others.length ? plural(others.length + 1, 'report') : runTime(report)}.</span>`
  );
}

export async function comparePage(context: PageContext): Promise<View> {
  const { source, query, links } = context;
  const form = comparisonForm(query, await suggestedModels(context));
  const hint = 'Each side is a model, or one or more report ids separated by commas.';
  return answerOrForm({ title: 'Compare', hint, form }, async () => {
    if (!query('baseline') || !query('candidate')) return undefined;
    const [baseline, candidate] = [parseSubject(query('baseline')), parseSubject(query('candidate'))];
    const comparison = await compare(source, {
      baseline,
      candidate,
      allow_different: allowedDifferences(context),
    });
    const runs = [
      await describeRun(context, 'Baseline', baseline),
      await describeRun(context, 'Candidate', candidate),
    ];
    const gate = links.to('/gate', {
      baseline: query('baseline'),
      candidate: query('candidate'),
      allow_different: query('allow_different'),
    });
    const controls = html`<p class="row soft">${runs}<a href="${gate}">Check as a gate</a></p>${folded('Change what is compared', form)}`;
    return comparisonView(comparison, links, controls);
  });
}

function parseImpact(text: string): Impact | undefined {
  const levels = Object.values(Impact);
  const impact = levels.find((level) => level === text);
  if (impact || !text) return impact;
  throw new RequestError(
    'invalid_request',
    `There is no impact ${quote(text)}. Use one of ${levels.join(', ')}.`,
  );
}

const API_ONLY_PARAMETERS = ['max_loss', 'min_recovery', 'tasks', 'metrics', 'eval_spec'];

export async function gatePage(context: PageContext): Promise<View> {
  const { db, source, query, policy_id, links } = context;
  const form = gateForm(query, {
    modelIds: await suggestedModels(context),
    specs: (await listBenchmarkSpecs(db, { isActive: true }, ALL_ITEMS)).items,
    policies: await source.definitions('policy'),
  });
  const hint =
    'Name a model, or report ids separated by commas. Then choose at least one of a baseline, a spec, and a policy with the worst impact allowed.';
  return answerOrForm({ title: 'Gate', hint, form }, async () => {
    // A gate that ignored a limit in its URL could show a pass that the API would not give.
    const unsupported = API_ONLY_PARAMETERS.find(query);
    if (unsupported)
      throw new RequestError(
        'invalid_request',
        `This page does not take ${quote(unsupported)}. Put it in a spec, or use the API or the command line.`,
      );
    const [baseline, specId, maxImpact] = [
      query('baseline'),
      query('benchmark_spec_id'),
      query('max_impact'),
    ];
    if (!query('candidate') || !(baseline || specId || maxImpact || policy_id)) return undefined;
    const gate = await checkGate(source, {
      ...parseSubject(query('candidate')),
      baseline: baseline ? parseSubject(baseline) : undefined,
      benchmark_spec_id: specId || undefined,
      policy_id,
      max_impact: parseImpact(maxImpact),
      allow_different: allowedDifferences(context),
    });
    const comparison = links.to('/compare', {
      baseline,
      candidate: query('candidate'),
      allow_different: query('allow_different'),
    });
    return gateView(gate, links, [
      baseline && html`<p><a href="${comparison}">See the comparison and the examples that flipped</a></p>`,
      folded('Change what is checked', form),
    ]);
  });
}

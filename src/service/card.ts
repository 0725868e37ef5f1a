import type { ModelCard } from '../../api-models/typescript/axios/models';
import { buildCard } from '../core/card';
import { resultsOfReport } from '../core/results';
import type { ResultSelection } from '../core/selection';
import { choosePolicy, metricDefinitions } from './definitions';
import type { Source } from './source';
import { resolveSubject, type Subject } from './subject';

export interface CardOptions extends ResultSelection {
  policy_id?: string;
}

/** Judges a model's current results under a policy. */
export async function getModelCard(
  source: Source,
  subject: Subject,
  options: CardOptions = {},
): Promise<ModelCard> {
  const { model, reports } = await resolveSubject(source, subject);
  const results = reports?.flatMap(resultsOfReport) ?? (await source.currentResults(model.id));
  return buildCard({
    model,
    results,
    policy: await choosePolicy(source, options.policy_id),
    selection: options,
    guardrails: await source.definitions('guardrail'),
    tasks: await source.definitions(
      'task',
      results.map(({ task }) => task),
    ),
    metrics: await metricDefinitions(source, results),
  });
}

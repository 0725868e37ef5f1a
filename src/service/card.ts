import type { ModelCard, Report } from '../../api-models/typescript/axios/models';
import { buildCard } from '../core/card';
import { resultsOfReport, type SourcedResult } from '../core/results';
import type { ResultSelection } from '../core/selection';
import { groupBy } from '../shared/collections';
import { choosePolicy, metricDefinitions } from './definitions';
import type { Source } from './source';
import { resolveSubject, type Subject } from './subject';

export interface CardOptions extends ResultSelection {
  policy_id?: string;
}

/** Only a report that gives a card several tasks is worth loading for its groups. */
async function reportsWithSeveralTasks(source: Source, results: readonly SourcedResult[]): Promise<Report[]> {
  const reports: Report[] = [];
  for (const [id, own] of groupBy(results, ({ report }) => report.id))
    if (own.some(({ task }) => task !== own[0]?.task)) reports.push(await source.getReport(id));
  return reports;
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
    reports: reports ?? (await reportsWithSeveralTasks(source, results)),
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

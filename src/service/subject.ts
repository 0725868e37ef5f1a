import type { GateBaseline, ModelInfo } from '../../api-models/typescript/axios/models';
import { resolveMetric } from '../core/derive';
import type { Evidence } from '../core/evidence';
import { modelOf } from '../core/model-name';
import { isReportId } from '../core/report-id';
import { currentResults, type SourcedResult } from '../core/results';
import { groupBy, indexById } from '../shared/collections';
import { RequestError } from '../shared/errors';
import { quote } from '../shared/text';
import { metricDefinitions } from './definitions';
import { getModel } from './models';
import type { ResultSource, Source } from './source';
import { resultsOfReport } from './sources/queries';

/** What a card, a gate or one side of a comparison is about: a model, or some reports of one model. */
export type Subject = GateBaseline;

/** Reads a model's name, or comma-separated report ids. */
export function parseSubject(reference: string): Subject {
  const ids = reference.split(',').map((id) => id.trim());
  return ids.every(isReportId) ? { report_ids: ids } : { model: reference };
}

/** A subject's model and current results. `role` names the subject in errors. */
export async function loadResults(
  source: ResultSource,
  { model: name, report_ids }: Subject,
  role = 'The request',
): Promise<{ model: ModelInfo; results: SourcedResult[] }> {
  if (!report_ids) {
    if (name === undefined)
      throw new RequestError('invalid_request', `${role} needs \`model\` or \`report_ids\`.`);
    const model = await getModel(source, name);
    return { model, results: await source.currentResults(model.id) };
  }
  const owners = new Set<string>();
  const results: SourcedResult[][] = [];
  for (const id of new Set(report_ids)) {
    const report = await source.getReport(id);
    owners.add(modelOf(report));
    results.push(resultsOfReport(report));
  }
  const [owner, ...others] = owners;
  if (owner === undefined || others.length > 0) {
    throw new RequestError(
      'invalid_request',
      `The reports belong to ${[...owners].map(quote).join(' and ')}. Pass reports of one model.`,
    );
  }
  const model = await getModel(source, name ?? owner);
  if (model.id === owner) return { model, results: currentResults(results.flat()) };
  throw new RequestError(
    'invalid_request',
    `The reports belong to ${quote(owner)}, not ${quote(model.id)}. Pass that model's own reports.`,
  );
}

/** Like `loadResults`, with each result's direction and task settings. Samples are loaded by `withSamples`. */
export async function loadEvidence(
  source: Source,
  subject: Subject,
  role?: string,
): Promise<{ model: ModelInfo; results: Evidence[] }> {
  const { model, results } = await loadResults(source, subject, role);
  const metrics = indexById(await metricDefinitions(source, results));
  const evidence: Evidence[] = [];
  for (const [id, group] of groupBy(currentResults(results), ({ report }) => report.id)) {
    const tasks = new Map((await source.getReport(id)).tasks.map((task) => [task.task_ref, task]));
    for (const result of group) {
      const { n_shot, version } = tasks.get(result.task) ?? {};
      const { direction, direction_guessed } = resolveMetric(result, metrics);
      evidence.push({ ...result, direction, direction_guessed, n_shot, version });
    }
  }
  return { model, results: evidence };
}

/** The result with its per-example scores, if it has any. */
export async function withSamples(source: ResultSource, result: Evidence): Promise<Evidence> {
  const samples = await source.samples(result);
  return samples.length ? { ...result, samples } : result;
}

import type { ModelInfo, Report, UnscoredResult } from '../../api-models/typescript/axios/models';
import type { Evidence } from '../core/evidence';
import { withMemberScores, withPooledScores } from '../core/example-scores';
import { selectRuns } from '../core/runs';
import { indexById } from '../shared/collections';
import { compareText } from '../shared/text';
import { metricDefinitions } from './definitions';
import type { ResultSource, Source } from './source';
import { resolveSubject, type Subject } from './subject';

const PAGE_SIZE = 100;

/**
 * The reports that can affect which of a model's runs count: those since its oldest current result, and the rest of
 * that page, which names superseded runs. If a current result is undated, any report can conflict with it.
 */
async function loadRelevantReports(source: ResultSource, model_id: string): Promise<Report[]> {
  const current = await source.currentResults(model_id);
  const currentIds = new Set(current.map(({ report }) => report.id));
  let [since = ''] = current.map(({ report }) => report.created_at).sort(compareText);
  const reports = new Map<string, Report>();
  for (let offset = 0; ; offset += PAGE_SIZE) {
    const { items } = await source.listReports({ model_id }, { limit: PAGE_SIZE, offset });
    for (const { id } of items) {
      const report = await source.getReport(id);
      reports.set(id, report);
      if (report.undated && currentIds.has(id)) since = '';
    }
    if (items.length < PAGE_SIZE || items.some(({ created_at }) => created_at < since))
      return [...reports.values()];
  }
}

/** A subject's model, and the result that counts for each task, metric and filter. `withSamples` adds their samples. */
export async function loadEvidence(
  source: Source,
  subject: Subject,
  role?: string,
): Promise<{ model: ModelInfo; results: Evidence[]; unscored: UnscoredResult[] }> {
  const { model, reports: listed } = await resolveSubject(source, subject, role);
  const reports = listed ?? (await loadRelevantReports(source, model.id));
  const metrics = indexById(
    await metricDefinitions(
      source,
      reports.flatMap(({ results }) => results),
    ),
  );
  return {
    model,
    results: selectRuns(reports, metrics, { shouldPoolSeeds: listed !== undefined }),
    unscored: reports.flatMap(({ unscored = [] }) => unscored),
  };
}

/** The same source, which asks once whether a report has samples. Keep it for one request, since uploads add some. */
export function skippingEmptyReports(source: ResultSource): ResultSource {
  const known = new Map<string, boolean>();
  return {
    ...source,
    async samples(result) {
      const { id } = result.report;
      if (!known.has(id)) known.set(id, await source.hasSamples(id));
      return known.get(id) ? source.samples(result) : [];
    },
  };
}

/** The result with its per-example scores, if it has any. A group gets those of its leaf tasks. */
export async function withSamples(source: ResultSource, result: Evidence): Promise<Evidence> {
  async function loadEach(parts: readonly Evidence[]) {
    const loaded: Evidence[] = [];
    for (const part of parts) loaded.push(await withSamples(source, part));
    return loaded;
  }
  if (result.pooled) return withPooledScores(result, await loadEach(result.pooled));
  const samples = await source.samples(result);
  return samples.length
    ? { ...result, samples }
    : withMemberScores(result, await loadEach(result.members ?? []));
}

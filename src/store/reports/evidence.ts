import { metricOf } from '../../core/derive';
import type { Evidence } from '../../core/evidence';
import { modelOf } from '../../core/model-name';
import { currentResults, type SourcedResult } from '../../core/results';
import { groupBy, indexById } from '../../shared/collections';
import { RequestError } from '../../shared/errors';
import { quote } from '../../shared/text';
import type { Database } from '../db/tables';
import { getModel } from '../definitions/models';
import { metricsOf } from '../definitions/reads';
import { getReport, resultsOfModel } from './reads';

/** One side of a gate or a comparison: a model's current results, without their samples. */
export interface Side {
  model_id: string;
  results: Evidence[];
}

async function describe(db: Database, all: SourcedResult[]): Promise<Evidence[]> {
  const results = currentResults(all);
  const metrics = indexById(await metricsOf(db, results));
  const evidence: Evidence[] = [];
  for (const [id, group] of groupBy(results, ({ report }) => report.id)) {
    const tasks = new Map((await getReport(db, id)).tasks.map((task) => [task.task_ref, task]));
    for (const result of group) {
      const { n_shot, version } = tasks.get(result.task) ?? {};
      const { direction, direction_guessed } = metricOf(result, metrics);
      evidence.push({ ...result, direction, direction_guessed, n_shot, version });
    }
  }
  return evidence;
}

export async function sideOfModel(db: Database, reference: string): Promise<Side> {
  const { id } = await getModel(db, reference);
  return { model_id: id, results: await describe(db, await resultsOfModel(db, id)) };
}

/** The results of some reports, which must be of one model. */
export async function sideOfReports(db: Database, ids: readonly string[]): Promise<Side> {
  const models = new Set<string>();
  const results: SourcedResult[][] = [];
  for (const id of new Set(ids)) {
    const report = await getReport(db, id);
    const { report_type, created_at, results: own } = report;
    models.add(modelOf(report));
    results.push(own.map((result) => ({ ...result, report: { id, report_type, created_at } })));
  }
  const [model_id, ...others] = models;
  if (model_id === undefined || others.length > 0) {
    const named = [...models].map(quote).join(' and ');
    throw new RequestError('invalid_request', `The reports are of ${named}. Give reports of one model.`);
  }
  return { model_id, results: await describe(db, results.flat()) };
}

/** The result with the scores of its examples, where it has any. */
export async function withSamples(db: Database, result: Evidence): Promise<Evidence> {
  const { report, task, metric, filter = '' } = result;
  const rows = await db
    .selectFrom('samples')
    .select(['example_id', 'doc_hash', 'value'])
    .where((eb) => eb.and({ report_id: report.id, task, metric, filter }))
    .orderBy('example_id')
    .execute();
  const samples = rows.map((row) => ({ ...row, doc_hash: row.doc_hash ?? undefined }));
  return samples.length ? { ...result, samples } : result;
}

import type { Report, ReportInput, Trial } from '../../api-models/typescript/axios/models';
import { modelOf } from '../core/model-name';
import { addMilliseconds, latestVersions } from '../core/ratings-versions';
import { collectMeasured } from '../formats/measured';
import { readDocument } from '../formats/read';
import { fingerprint } from '../formats/setup';
import { listUnscored } from '../formats/unscored';
import { RequestError } from '../shared/errors';
import { shortHash } from '../shared/ids';
import type { Database } from '../store/db/tables';
import { getReport, getReportSource, reportsFromSource } from '../store/reports/reads';
import { trialsOfReport } from '../store/reports/trials';
import { measureRatings, withoutJudge } from './rating-results';
import { addReport } from './save-report';

const REPORT_TYPE = 'ratings';

/** Ignores reasoning and the order of a trial's ratings, which change no result. */
const hashRatings = (trials: readonly Trial[]) =>
  shortHash(
    JSON.stringify(
      trials.map(({ ratings }) => ratings.map(({ reasoning, ...rating }) => fingerprint(rating)).sort()),
    ),
  );

/** Stores a report of the current ratings of a report's trials, unless the latest one has them. The caller holds a transaction. */
export async function addRatingsReport(
  db: Database,
  source_report_id: string,
): Promise<{ report: Report; isNew: boolean }> {
  const source = await getReport(db, source_report_id);
  const model_id = modelOf(source);
  const trials = await trialsOfReport(db, source_report_id);
  if (!trials.length)
    throw new RequestError(
      'invalid_request',
      `The report ${source_report_id} has no trials, so it has no ratings. Use ${source.source_report_id ? `its source, ${source.source_report_id}` : 'a report with trials'}.`,
    );
  const latest = latestVersions(
    await reportsFromSource(db, { model_id, report_type: REPORT_TYPE, source_report_id }),
  );
  const [previous] = latest;
  const ratings_hash = hashRatings(trials);
  if (latest.length === 1 && previous?.metadata?.ratings_hash === ratings_hash)
    return { report: previous, isNew: false };
  if (!previous && !trials.some(({ ratings }) => ratings.length))
    throw new RequestError(
      'invalid_request',
      `No trial of the report ${source_report_id} has a rating. Rate its trials first.`,
    );

  const uploaded = readDocument({ content: JSON.stringify(await getReportSource(db, source_report_id)) });
  const { results, samples } = collectMeasured(measureRatings(source, trials, uploaded.trials ?? []));
  const ratings_version = (previous?.ratings_version ?? 0) + 1;
  const document: ReportInput = {
    report_type: REPORT_TYPE,
    namespace: source.namespace,
    model_name: source.model_name,
    source_report_id,
    ratings_version,
    undated: source.undated,
    metadata: { ratings_hash },
    context: source.context,
    tasks: source.tasks.map((task) => ({ ...task, setup: task.setup && withoutJudge(task.setup) })),
    results,
    // An older score must not stand in for a label whose ratings were all removed.
    unscored: listUnscored(
      latest.flatMap(({ results, unscored = [] }) => [...results, ...unscored]),
      results,
    ),
  };
  // The id ignores amendments. An undated source's date is its time of upload, which differs between stores.
  const amendments = { created_at: addMilliseconds(source.created_at, ratings_version) };
  const parsed = readDocument({ content: JSON.stringify({ ...document, amendments }) });
  return addReport(db, { ...parsed, samples }, { model: model_id, origin: 'from_api' });
}

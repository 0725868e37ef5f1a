import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { refreshReports } from '../../src/service/open-store';
import { copyDatabase } from '../../src/store/db/copy';
import { currentResultsOfModel, getReport, getResultSamples } from '../../src/store/reports/reads';
import { soleReport } from '../formats/agent-files';
import { multiFileRuns } from '../formats/multi-file-runs';
import { checkout, tempFolder } from '../support/paths';
import { newDatabase, onDatabase, startServer } from '../support/server';

const LM_EVAL = 'rp-b81c61320bd2bac9';
const UNDATED = 'rp-a9abd435f2f94e64';

async function releasedDatabase() {
  const file = join(tempFolder(), 'evalguard.db');
  copyFileSync(join(checkout, 'test/released/0.1.0/evalguard.db'), file);
  const location = await newDatabase();
  await copyDatabase(file, location);
  return location;
}

const allReports = async (db) =>
  (await db.selectFrom('report_bodies').select('body').orderBy('report_id').execute()).map(({ body }) =>
    JSON.parse(body),
  );

test('reports of 0.1.0 gain their facts once, when two replicas start together', async () => {
  const location = await releasedDatabase();
  const before = await onDatabase(location, allReports);
  const [replica] = await Promise.all([startServer({ db: location }), startServer({ db: location })]);
  const { key } = JSON.parse(readFileSync(join(checkout, 'test/released/0.1.0/expected.json'), 'utf8'));
  const eg = replica.client({ apiKey: key });
  const report = await eg.reports.get(LM_EVAL);
  expect(report.tasks[0].setup).toMatchObject({ chat_template: false });
  expect(report.undated).toBeUndefined();
  expect(await eg.reports.get(UNDATED)).toMatchObject({ undated: true });
  await onDatabase(location, async (db) => {
    expect(await allReports(db)).toMatchObject(before);
    const [current] = await currentResultsOfModel(db, `${report.namespace}/${report.model_name}`);
    expect((await getReport(db, current.report.id)).results).toContainEqual({
      ...current,
      report: undefined,
    });
    const readOnly = { selectFrom: db.selectFrom.bind(db) };
    expect(await refreshReports(readOnly)).toEqual([]);
  });
});

test('an unreadable source leaves its report as it was, with one notice', async () => {
  await onDatabase(await releasedDatabase(), async (db) => {
    await db.updateTable('report_bodies').set({ source: '{"a":' }).where('report_id', '=', LM_EVAL).execute();
    const before = await getReport(db, LM_EVAL);
    expect(await refreshReports(db)).toEqual([expect.stringContaining(LM_EVAL)]);
    expect(await getReport(db, LM_EVAL)).toEqual(before);
    expect(await getReport(db, UNDATED)).toMatchObject({ undated: true });
    expect(await refreshReports(db)).toEqual([]);
  });
});

test('an interrupted refresh resumes, and gives groups their counts', async () => {
  const location = await newDatabase();
  const { eg } = await startServer({ db: location });
  for (let date = 1_700_000_000; date < 1_700_000_040; date += 1) {
    const results = { g: { acc: 0.5 }, t: { acc: 0.5 } };
    const run = { date, results, group_subtasks: { g: ['t'] }, 'n-samples': { t: { effective: 8 } } };
    await eg.reports.upload(JSON.stringify(run), { model: 'acme/m' });
  }
  await onDatabase(location, async (db) => {
    const expected = await allReports(db);
    for (const report of expected) {
      const body = JSON.stringify({ ...report, results: report.results.map(({ n, ...result }) => result) });
      await db.updateTable('report_bodies').set({ body }).where('report_id', '=', report.id).execute();
    }
    await db.updateTable('reports').set({ reader_version: 0 }).execute();
    let transactions = 0;
    const crashing = {
      selectFrom: db.selectFrom.bind(db),
      transaction() {
        transactions += 1;
        if (transactions > 1) throw new Error('crash');
        return db.transaction();
      },
    };
    await expect(refreshReports(crashing)).rejects.toThrow('crash');
    expect(await allReports(db)).not.toEqual(expected);
    await refreshReports(db);
    expect(await allReports(db)).toEqual(expected);
    const current = await db.selectFrom('current_results').selectAll().where('task', '=', 'g').execute();
    expect(current).toMatchObject([{ history_length: 40, body: expect.stringContaining('"n":8') }]);
  });
});

test('a multi-file run that is pushed again gains its amendments, and never loses them', async () => {
  const { eg } = await startServer();
  const { source } = soleReport(multiFileRuns.helm);
  const released = JSON.stringify({ ...JSON.parse(source), amendments: undefined });
  const { id, created_at, unscored } = await eg.reports.upload(released, { model: 'acme/m' });
  expect(unscored).toBeUndefined();
  for (const sent of [source, released]) {
    const report = await eg.reports.upload(sent, { model: 'acme/m' });
    expect([report.id, report.created_at, report.unscored.length]).toEqual([id, created_at, 7]);
  }
});

test('a result that is amended to partial stops being the current one', async () => {
  const location = await newDatabase();
  const { eg } = await startServer({ db: location });
  const acc = { task: 't', metric: 'acc', value: 0.9 };
  const upload = (report) => eg.reports.upload(JSON.stringify(report), { model: 'acme/m' });
  await upload({ created_at: '2026-01-01T00:00:00Z', results: [{ ...acc, value: 0.5 }] });
  const newer = { created_at: '2026-01-02T00:00:00Z', results: [acc] };
  await upload(newer);
  const amended = await upload({ ...newer, amendments: { results: [{ ...acc, value: 1, partial: true }] } });
  expect(amended.results).toEqual([{ ...acc, partial: true }]);
  expect(await onDatabase(location, (db) => currentResultsOfModel(db, 'acme/m'))).toMatchObject([
    { value: 0.5 },
  ]);
});

test('clusters are stored, replaced, listed and copied', async () => {
  const [location, copy] = [await newDatabase(), await newDatabase()];
  const { eg } = await startServer({ db: location });
  const acc = { task: 't', metric: 'acc', value: 1 };
  const report = await eg.reports.upload(JSON.stringify({ results: [acc] }), { model: 'acme/m' });
  const report_id = report.id;
  for (const clusters of [
    ['old', 'old', 'old'],
    ['p1', 7, null],
  ]) {
    const rows = clusters.map((cluster, example_id) => ({ ...acc, example_id, cluster }));
    await eg.samples.upload(JSON.stringify(rows), { report_id });
  }
  await copyDatabase(location, copy);
  const copied = await onDatabase(copy, (db) => getResultSamples(db, { ...acc, report }));
  for (const samples of [await eg.samples.list({ report_id }).toArray(), copied])
    expect(samples.map(({ cluster }) => cluster)).toEqual(['p1', '7', undefined]);
});

test("a score that 0.1.0 stored under another filter moves to today's, with its samples", async () => {
  const location = await newDatabase();
  const { eg } = await startServer({ db: location });
  const run = { config_general: {}, results: { 'quiz|5': { acc: 0.5 }, 'sums|0': { acc: 0.9 } } };
  const report = await eg.reports.upload(JSON.stringify(run), { model: 'acme/m' });
  await onDatabase(location, async (db) => {
    const body = JSON.stringify({ ...report, results: report.results.map(({ filter, ...rest }) => rest) });
    await db.updateTable('report_bodies').set({ body }).execute();
    await db.updateTable('reports').set({ reader_version: 0 }).execute();
    const sample = { report_id: report.id, task: 'quiz', metric: 'acc', example_id: '1', value: 1 };
    await db
      .insertInto('samples')
      .values({ ...sample, filter: '' })
      .execute();
    await refreshReports(db);
  });
  const { results } = await eg.reports.get(report.id);
  expect(results.map(({ filter }) => filter)).toEqual(['5-shot', undefined]);
  expect(await eg.samples.list({ report_id: report.id }).toArray()).toMatchObject([{ filter: '5-shot' }]);
  const primary_metric = { name: 'acc', task: 'sums', filter: '0-shot', direction: 'higher_is_better' };
  const eval_spec = { primary_metric: { ...primary_metric, threshold: 0.8 } };
  expect(await eg.gates.check({ model: 'acme/m', eval_spec })).toMatchObject({ decision: 'pass' });
});

import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { gateJunit } from '../../src/render/gate-junit';
import { leaderboardCsv } from '../../src/render/leaderboard-csv';
import { startServer } from '../support/server';
import { report, score, spec } from './records';

const corrected = { labels: 30, raw_value: 0.95, ci: { low: 0.72, high: 0.88 } };

test.each([
  [{ labels: 0 }, /uncalibrated/, 'quiz / acc'],
  [corrected, /corrected from 0\.950* with 30 labels/, ''],
])('pages, JUnit and CSV mark the calibration %j', async (calibration, mark, column) => {
  const { eg, url } = await startServer();
  const { id } = await eg.reports.upload(report({ results: [score(0.8, { calibration })] }));
  expect(
    await (await fetch(new URL(`/reports/${id}`, url), { headers: { accept: 'text/html' } })).text(),
  ).toMatch(mark);
  const benchmark = await eg.benchmarks.create(spec());
  expect(gateJunit(await eg.gates.check({ model: 'acme/chat', benchmark_spec_id: benchmark.id }))).toMatch(
    mark,
  );
  const csv = leaderboardCsv(await eg.leaderboard.get());
  expect(Papa.parse(csv, { header: true }).data).toMatchObject([{ uncalibrated: column }]);
});

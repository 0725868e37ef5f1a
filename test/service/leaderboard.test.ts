import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { leaderboardMarkdown, leaderboardText } from '../../src/render/leaderboard';
import { leaderboardCsv } from '../../src/render/leaderboard-csv';
import { colours } from '../../src/render/terminal';
import { report, score } from '../server/records';
import { startServer } from '../support/server';

/** The leaderboard of models with the given results, in every format. */
async function rank(models) {
  const { eg, url } = await startServer();
  for (const [model_name, results] of Object.entries(models))
    await eg.reports.upload(report({ model_name, results }));
  const board = await eg.leaderboard.get();
  const page = await (await fetch(new URL('/leaderboard', url))).text();
  return {
    ...board,
    texts: [leaderboardText(board, colours(false)), leaderboardMarkdown(board), page],
    csv: Papa.parse(leaderboardCsv(board), { header: true }).data,
    ranges: board.entries.map(({ best_rank, worst_rank }) => [best_rank, worst_rank]),
  };
}

test.each([
  ['toxicity', [0.2, 0.6], 50],
  ['toxicity', [20, 60], 50],
  ['error', [0, 0.01], 99],
  ['perplexity', [10, 40], 25],
  ['cost', [0.1, 0.4], 25],
  ['loss', [-1, 3], 0],
])('the lower-is-better %s of %j scores 100 and %d', async (metric, [a, b], expected) => {
  const { entries } = await rank({ a: [score(a, { metric })], b: [score(b, { metric })] });
  expect(entries).toMatchObject([{ model_id: 'acme/a', score: 100 }, { score: expect.closeTo(expected, 9) }]);
});

test('a column with mixed scales does not count, and every format says so', async () => {
  const other = (value) => score(value, { task: 'spelling' });
  const { columns, entries, texts, csv } = await rank({
    a: [score(0.8), other(0.6)],
    b: [score(55), other(0.3)],
    c: [score(50), other(0.15)],
  });
  expect(columns).toMatchObject([{ ranked: false }, { ranked: true }]);
  expect(entries.map((entry) => entry.score)).toEqual([100, 50, 25]);
  for (const text of texts) expect(text).toMatch(/Not ranked: quiz \/ acc.*different scales/);
  expect(csv[0].not_counted).toBe('quiz / acc');
});

test('no model leads if no column can be ranked', async () => {
  const { entries, texts } = await rank({ base: [score(0.8)], cand: [score(55)] });
  expect(entries.map((entry) => entry.rank)).toEqual([1, 1]);
  for (const text of texts) expect(text).toContain('No column can be ranked');
});

const withShots = (value, n_shot) => [score(value, { setup: { n_shot } })];

test('a result that was measured differently from the rest is scored as missing', async () => {
  const { entries, texts } = await rank({ a: withShots(0.8, 0), b: withShots(0.4, 0), c: withShots(0.9, 5) });
  expect(entries[1]).toMatchObject({ model_id: 'acme/c', score: expect.closeTo(75), measured: 0 });
  expect(entries[1]).toMatchObject({ best_rank: 1, worst_rank: 3, cells: [{ value: 0.9 }] });
  for (const text of texts) expect(text).toMatch(/Not counted: acme\/c on quiz.*different shots/);
});

test('a result with no setup does not hide a conflict between two others', async () => {
  const { columns } = await rank({ a: [score(0.5)], b: withShots(0.4, 0), c: withShots(0.9, 5) });
  expect(columns).toMatchObject([{ ranked: false, note: 'The runs have different shots.' }]);
});

test('a partial run counts, and every format marks it', async () => {
  const { entries, texts, csv } = await rank({
    a: [score(0.9, { n: 10, partial: true })],
    b: [score(0.45, { n: 100 })],
  });
  expect(entries).toMatchObject([{ cells: [{ partial: true }] }, { score: 50 }]);
  for (const text of texts) expect(text).toMatch(/0\.90* \\?\(partial/);
  expect(csv.map(({ partial }) => partial)).toEqual(['quiz / acc', '']);
});

// With standard errors of 0.01, a difference is clear from 1.96 * sqrt(2) * 0.01 = 0.0277.
const measured = (value, extra = {}) => score(value, { stderr: 0.01, ...extra });

test('the range of ranks covers the models that are not clearly apart', async () => {
  const { ranges, texts, csv } = await rank({
    a: [measured(0.8)],
    b: [measured(0.773)],
    c: [measured(0.771)],
    d: [measured(0.5)],
  });
  expect(ranges.map(String)).toEqual(['1,2', '1,3', '2,3', '4,4']);
  for (const text of texts) expect(text).toContain('2 to 3');
  expect(csv[2]).toMatchObject({ best_rank: '2', worst_rank: '3' });
});

test.each([
  ['task', '1,1'],
  ['metric', '1,2'],
])('a second %s with the same small lead gives the ranks %s', async (field, expected) => {
  const results = (value) => [measured(value), measured(value, { [field]: 'f1' })];
  expect(String((await rank({ a: results(0.8), b: results(0.775) })).ranges[0])).toBe(expected);
});

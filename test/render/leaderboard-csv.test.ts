import { expect, it } from 'vitest';
import { leaderboardCsv } from '../../src/render/leaderboard-csv';

const columns = [
  { task: '=sum', metric: 'acc' },
  { task: 'a,"b"', metric: 'f1' },
];
const header = `rank,model_id,score,measured,"'=sum / acc","a,""b"" / f1",best_rank,worst_rank,partial,not_counted,uncalibrated`;
const cells = [{ value: -0.123456789 }, { value: 0.5, filled: true }];

it.each([
  ['acme/chat', '"acme/chat"'],
  ...[...'=+-@＝＋－＠'].map((start) => [`${start}a/b`, `"'${start}a/b"`]),
  ['\t=a\nb', `"'=a b"`],
])('writes the model %j as %s, numbers unquoted and imputed cells empty', (model_id, written) => {
  const entries = [{ rank: 1, best_rank: 1, worst_rank: 2, model_id, score: 100, measured: 1, cells }];
  expect(leaderboardCsv({ columns, entries })).toBe(`${header}\n1,${written},100,1,-0.123456789,,1,2,,,`);
});

it('writes only the header for an empty leaderboard', () =>
  expect(leaderboardCsv({ columns, entries: [] })).toBe(header));

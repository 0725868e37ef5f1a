import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { score } from '../server/records';
import { run } from '../support/cli';
import { exampleCatalog, tempFolder } from '../support/paths';

test('a leaderboard has every model, and in CSV a name like a formula stays text', async () => {
  const files = Object.fromEntries(
    Array.from({ length: 101 }, (_, index) => [
      `reports/=sum/m${index}/evalguard/r.json`,
      { results: [score(-index, { task: '@"a"' })] },
    ]),
  );
  const { stdout } = await run(['leaderboard', '--format', 'csv'], { cwd: tempFolder(files) });
  const rows = Papa.parse(stdout.trim()).data;
  expect([rows.length, rows[0][4], rows[2]]).toEqual([
    102,
    `'@"a" / acc`,
    ['2', "'=sum/m1", '99', '1', '-1', '2', '2', '', '', ''],
  ]);
});

test.each([
  [['leaderboard'], /^ +1 +google\/flan-t5-small .* 3 of 3 /m],
  [['leaderboard', '--format', 'markdown'], /distilgpt2 .* 2 of 3 .*\(0\.6708/],
  [['history', 'gpt2', '--tasks', 'world_facts'], /world_facts +acc +0\.7333 +0\.6740 to 0\.7853 +rp-/],
])('%j', async (args, expected) =>
  expect((await run([...args, '-r', exampleCatalog])).stdout).toMatch(expected),
);

test.each([[['leaderboard']], [['history', 'gpt2']]])('%j warns of a task that nothing has', async (args) => {
  const { stderr } = await run([...args, '-r', exampleCatalog, '--tasks', 'world_facts,typo']);
  expect(stderr).toBe('warning: No selected result has the task "typo".\n');
});

import { expect, test } from 'vitest';
import { run } from '../support/cli';
import { startModelStub } from '../support/model-stub';
import { tempFolder } from '../support/paths';
import { answerSums, sumsCsv } from '../support/sums';

test('a run that stops early gets the same decision from its folder and from a database', async () => {
  const { url, requests } = await startModelStub(answerSums);
  const cwd = tempFolder({ 'sums.csv': sumsCsv(200) });
  const command = (...args: string[]) => run([...args, '--db', 'runs.db'], { cwd });
  const runModel = (model: string, ...args: string[]) =>
    command(
      'run',
      'sums.csv',
      '--base-url',
      url,
      '--model',
      model,
      '--out',
      `${model}-run`,
      '--push',
      ...args,
    );
  await runModel('bad');
  const stopped = await runModel('good', '--baseline', 'bad-run', '--max-loss', '0.1', '--stop-early');
  expect(stopped.code, stopped.stderr).toBe(0);
  expect(requests.length).toBeLessThan(200 + 100);

  const later = await Promise.all([
    command('gate', 'good-run', '--baseline', 'bad-run', '--max-loss', '0.1'),
    command('gate', 'good', '--baseline', 'bad', '--max-loss', '0.1'),
    command('gate', 'good', '--baseline', 'bad', '--max-loss', '0.09'),
  ]);
  expect(later.map(({ code }) => code)).toEqual([0, 0, 3]);
});

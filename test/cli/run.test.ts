import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run } from '../support/cli';
import { startModelStub } from '../support/model-stub';
import { tempFolder } from '../support/paths';
import { answerSums, sumsCsv } from '../support/sums';

const SPEC = { primary_metric: { name: 'accuracy', threshold: 0.7, direction: 'higher_is_better' } };

test('a CSV and a URL give a report, a decision and a stored run', async () => {
  const { url, requests } = await startModelStub(answerSums);
  const cwd = tempFolder({ 'sums.csv': sumsCsv(40), 'spec.json': SPEC });
  const command = (...args: string[]) => run(['run', 'sums.csv', '--base-url', url, ...args], { cwd });

  const good = await command('--model', 'good', '--spec', 'spec.json', '--push', '--db', 'runs.db', '--json');
  expect(good.code, good.stderr).toBe(0);
  const report = JSON.parse(good.stdout);
  expect(report.results[0]).toMatchObject({ task: 'sums', metric: 'accuracy', value: 1, n: 40 });
  expect(good.stderr).toContain(`added as ${report.id}`);
  expect(good.stderr).toContain('Gate: PASS');
  expect(Object.keys(requests[0].body).sort()).toEqual(['messages', 'model']);

  const bad = await command('--model', 'bad', '--baseline', 'good', '--db', 'runs.db');
  expect(bad.code, bad.stderr).toBe(1);
  expect(bad.stdout).toMatch(/accuracy +0\.5000 +0\.3520 to 0\.6480 +40/);
  expect(bad.stdout).toMatch(/Regressed examples of sums \/ accuracy.*What is \d+ plus/s);
  expect(readdirSync(join(cwd, 'runs'))).toHaveLength(2);

  const hidden = await command('--model', 'bad', '--baseline', 'good', '--db', 'runs.db', '--no-text');
  expect(hidden.stdout).toContain('Regressed examples');
  expect(hidden.stdout).not.toContain('What is');
});

test('a mistake in the gate or the questions is found before any call', async () => {
  const { url, requests } = await startModelStub(answerSums);
  const cwd = tempFolder({ 'sums.csv': sumsCsv(2), 'bad.csv': `${sumsCsv(2)}No answer?,\n` });
  const command = (...args: string[]) => run(['run', '--model', 'm', '--base-url', url, ...args], { cwd });
  const [baseline, rows, dry] = await Promise.all([
    command('sums.csv', '--baseline', 'nobody'),
    command('bad.csv'),
    command('bad.csv', '--dry-run'),
  ]);
  expect([baseline.code, rows.code, dry.code]).toEqual([2, 2, 2]);
  expect(baseline.stderr).toContain('nobody');
  for (const { stderr } of [rows, dry]) expect(stderr).toMatch(/bad\.csv.*4/);
  expect(dry.stdout).toMatch(/What is 0 plus 1\?.*Estimated tokens/s);
  expect([requests, readdirSync(cwd).sort()]).toEqual([[], ['bad.csv', 'sums.csv']]);
});

test('a crash passes CI: an eval that throws on import, or exits with 0, fails the command', async () => {
  const cwd = tempFolder({
    'throws.eval.js': 'throw new Error("broken")',
    'exits.eval.js': 'process.exit(0)',
  });
  for (const file of readdirSync(cwd))
    expect(await run(['run', file, '--model', 'm'], { cwd })).toMatchObject({ code: 2, stdout: '' });
});

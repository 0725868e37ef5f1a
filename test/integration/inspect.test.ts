import { execFile } from 'node:child_process';
import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { resultFiles } from '../../src/catalog/result-files';
import { readReports } from '../../src/formats/convert';
import { run } from '../support/cli';
import { checkout, corpus, describeCorpus, tempFolder } from '../support/paths';
import { pythonWith } from '../support/python';
import { storedBytes } from '../support/server';

const read = (path: string) =>
  [...readReports(resultFiles([path]))].map(({ report, error }) => report ?? error);

test("the .eval logs of a real Inspect run give Inspect's own figures", async () => {
  const spec = {
    primary_metric: { name: 'accuracy', filter: 'match', direction: 'higher_is_better', threshold: 0.1 },
  };
  const cwd = tempFolder({ 'spec.json': spec });
  const python = await pythonWith('inspect', { minMinorVersion: 11 });
  await promisify(execFile)(python, [join(checkout, 'test/integration/inspect_run.py'), cwd], { cwd });
  const reports = read(join(cwd, 'eval'));
  expect(read(join(cwd, 'json'))).toEqual(
    reports.map((report) => ({ ...report, openText: expect.any(Function) })),
  );

  const figures = JSON.parse(readFileSync(join(cwd, 'figures.json'), 'utf8'));
  const expected = figures.flatMap(({ task, filter, scored, unscored, metrics }) =>
    (task === 'groups'
      ? Object.entries({ all: 12, small: 4, large: 8 }).map(([metric, n]) => [metric, n, `${metric}2`])
      : [['accuracy', scored, 'stderr']]
    ).map(([metric, n, error]) => [task, filter, metric, metrics[metric], metrics[error], n, unscored]),
  );
  const results = reports.flatMap((report) => report.results);
  expect(expected).toHaveLength(7);
  expect(
    results
      .map(({ task, filter, metric, value, stderr, n, ungraded = 0 }) => [
        task,
        filter,
        metric,
        value,
        stderr,
        n,
        ungraded,
      ])
      .sort(),
  ).toEqual(expected.sort());
  expect(reports.flatMap(({ samples }) => samples)).toHaveLength(2 * 12 + 2 * 8 + 12 + 4 + 8);

  const gate = (path: string) => run(['gate', path, '--spec', 'spec.json'], { cwd });
  expect((await gate('eval')).code).toBe(0);
  const invalidated = await gate('invalidated.eval');
  expect(invalidated.code).not.toBe(0);
  expect(invalidated.stdout).toMatch(/inconclusive[\s\S]*invalidated/i);

  const push = (...options: string[]) =>
    run(['report', 'push', 'eval', '--db', 'store.db', ...options], { cwd });
  expect((await push()).stdout).toContain('2 added');
  expect(await storedBytes(join(cwd, 'store.db'))).not.toContain('Double 7');
  expect((await push('--with-text')).stdout).toMatch(/with 24 trajectories[\s\S]*2 already there/);
  expect(await storedBytes(join(cwd, 'store.db'))).toContain('Double 7');
  expect((await run(['trajectory', 'show', 'invalidated.eval'], { cwd })).stdout).toContain('Double 7');
});

test('a JSON log above 64 MiB is streamed', () => {
  const file = join(tempFolder(), 'log.json');
  const scores = [{ name: 'match', metrics: { accuracy: { value: 0.25 } } }];
  const header = { status: 'success', eval: { task: 'quiz', model: 'acme/chat' }, results: { scores } };
  appendFileSync(file, `${JSON.stringify(header).slice(0, -1)}, "samples": [`);
  for (let id = 0; id < 68; id += 1) {
    const sample = { id, events: ['x'.repeat(2 ** 20)], scores: { match: { value: id % 4 ? 'I' : 'C' } } };
    appendFileSync(file, `${id ? ',' : ''}${JSON.stringify(sample)}`);
  }
  expect(read(file)[0].message).toContain('Unexpected end of JSON');
  appendFileSync(file, ']}');
  const [{ source, samples }] = read(file);
  expect(JSON.parse(source)).toEqual(header);
  expect(samples).toHaveLength(68);
});

describeCorpus('two runs of one task', () => {
  test('are paired from files and after a push', async () => {
    const runs = ['basic-a', 'basic-b'].map((name) => join(corpus, 'tools/inspect', name));
    const db = ['--db', join(tempFolder(), 'store.db')];
    await run(['report', 'push', ...runs, ...db]);
    for (const sides of [runs, ['stub/model-a', 'stub/model-b', ...db]])
      expect((await run(['compare', ...sides, '--json'])).stdout).toMatch(/"p_value": 0\.039/);
  });
});

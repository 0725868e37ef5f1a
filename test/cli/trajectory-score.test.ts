import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { openCatalog } from '../../src/local';
import { run } from '../support/cli';
import { tempFolder } from '../support/paths';
import { a, b, exampleRows } from '../support/tool-calls';

const score = (cwd, ...args) =>
  run(['trajectory', 'score', 'trains.json', ...args], { cwd, env: { EVALGUARD_BASE_URL: undefined } });

test('prints each row, the first call that differs and the summary', async () => {
  const cwd = tempFolder({ 'trains.json': exampleRows });
  const { code, stdout } = await score(cwd, '--tool', 'book_seat');
  expect(code).toBe(0);
  expect(stdout).toMatch(/^ +2 +0 +1 +1 +0\.6667 +1\.0000 +1$/m);
  expect(stdout).toContain('row 4, call 1: expected find_train {"to":"Bern"}, got find_train {"to":"Basel"}');
  expect(stdout).toMatch(/trajectory_precision +0\.7333 +0\.2528 +5/);
  const { rows, summary } = JSON.parse((await score(cwd, '--json', '--names-only')).stdout);
  expect(rows[3]['trajectory_exact_match/score']).toBe(1);
  expect(summary['trajectory_exact_match/mean']).toBe(0.4);
});

test.each([
  [['--push', '--db', 'e.db'], 'Pass --model'],
  [['--push', '--model', 'acme/agent'], 'Pass --url or --db'],
])('%j is refused before the file is read', async (args, message) => {
  expect(await score(tempFolder(), ...args)).toEqual({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test('stores one report with its trials and trajectories, however often it is pushed', async () => {
  const cwd = tempFolder({
    'trains.json': [...exampleRows, { id: 'lost', failure: 1 }, { predicted_trajectory: [] }],
  });
  const push = () => score(cwd, '--push', '--model', 'acme/agent', '--db', 'e.db');
  expect((await push()).stdout).toMatch(/added as .* with 6 trajectories/);
  expect((await push()).stdout).toContain('already there');

  const eg = await openCatalog(undefined, { db: join(cwd, 'e.db') });
  onTestFinished(() => eg.close());
  const trials = await eg.trials.list().toArray();
  expect(trials).toHaveLength(7);
  expect(trials[3]).toMatchObject({
    task_name: 'row 4',
    rewards: { trajectory_recall: 0.5 },
    reference_calls: [a, b],
  });
  expect(trials[5]).toMatchObject({
    task_name: 'lost',
    error: 'The agent raised an error.',
    has_trajectory: false,
  });
  const { steps } = await eg.trials.getTrajectory(trials[2].id);
  expect(steps.map((step) => step.tool_calls?.[0].function_name)).toEqual(['book_seat', 'find_train']);
  const { report_type, results } = await eg.reports.get(trials[0].report_id);
  expect(report_type).toBe('trajectory-metrics');
  expect(results.find(({ metric }) => metric === 'trajectory_exact_match')).toMatchObject({
    task: 'trains',
    value: 0.2,
    stderr: expect.closeTo(0.2),
    n: 5,
    direction: 'higher_is_better',
  });
});

const byInputs = { predicted_trajectory: [a], reference_trajectory: [a] };
const byNames = { predicted_trajectory: [a], reference_trajectory: [a.tool_name] };

test.each([
  [undefined, [byInputs], []],
  ['names-only', [byInputs], ['--names-only']],
  ['names-only', [byNames], []],
  ['partly-names-only', [byInputs, byNames], []],
])('stored scores have the filter %s, which says what was compared', async (filter, rows, args) => {
  const cwd = tempFolder({ 'trains.json': rows });
  await score(cwd, '--push', '--model', 'acme/agent', '--db', 'e.db', ...args);
  const { stdout } = await run(['history', 'acme/agent', '--db', 'e.db', '--json'], { cwd });
  expect(new Set(JSON.parse(stdout).results.map((result) => result.filter))).toEqual(new Set([filter]));
});

import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { run, serve } from '../support/cli';
import { exampleCatalog, tempFolder } from '../support/paths';

const report = (value, { task = 't', day = 1 } = {}) => ({
  model_name: 'acme/chat',
  created_at: `2025-01-0${day}T00:00:00Z`,
  results: [{ task, metric: 'acc', value, n: 1000 }],
});
const primary_metric = { name: 'acc', task: 't', direction: 'higher_is_better', threshold: 0.6 };
const acc = [
  { impact: 'high', max: 0.6 },
  { impact: 'very_low', min: 0.6 },
];
const project = (files = {}) =>
  tempFolder({
    'config/benchmarks/release.json': { id: 'release', eval_spec: { primary_metric } },
    // Newer than the files, so it would win wherever the two sides were mixed.
    'reports/acme/chat/evalguard/t.json': report(0.5, { day: 9 }),
    'reports/acme/chat/evalguard/u.json': report(0.3, { task: 'u' }),
    'good.json': report(0.8),
    'other.json': report(0.9, { task: 'u' }),
    'runs/t.json': report(0.7),
    'runs/u.json': report(0.4, { task: 'u', day: 2 }),
    'bare.json': { primary_metric },
    'policy.json': { id: 'p', name: 'P', description: '', thresholds: { t: { acc } } },
    ...files,
  });

const evalguard = (line, cwd) => run(line.split(' '), { cwd });
async function json(line, cwd) {
  const { stdout, stderr } = await evalguard(`${line} --json`, cwd);
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

describe('gate', () => {
  it.each([
    ['good.json --spec release', 0, 'Gate: PASS'],
    ['chat --spec bare.json --format markdown', 1, '## Gate: FAIL'],
    ['other.json --spec config/benchmarks/release.json --format junit', 3, '<error '],
    ['good.json --policy policy.json --max-impact Very-Low', 0, 'Gate: PASS'],
    ['chat --policy policy.json --max-impact LOW', 1, 'Gate: FAIL'],
    ['good.json --baseline good.json --spec release', 3, 'inconclusive  baseline'],
    ['./chat/ --spec release', 1, 'acme/chat'],
  ])('%s exits with %i', async (line, code, shown) => {
    const cwd = project({ 'chat/config.json': { model_type: 'gpt2' } });
    expect(await evalguard(`gate ${line}`, cwd)).toEqual({
      code,
      stdout: expect.stringContaining(shown),
      stderr: '',
    });
  });

  it.each([
    ['chat', {}, 'Pass --spec'],
    ['chat --spec lost.yaml', {}, 'no spec file'],
    ['chat --spec s.yaml', { 's.yaml': 'primary_metric:\n  name: acc\n  direction: up\n' }, 's.yaml:3:'],
    ['chat --spec s.json', { 's.json': { is_active: false, eval_spec: { primary_metric } } }, 'archived'],
    ['chat --policy p.json --max-impact low', { 'p.json': {} }, 'p.json:1:1'],
    ['chat --spec release', { 'config/tasks/t.yaml': 'id: [' }, 't.yaml'],
    ['empty --spec release', { 'empty/notes.txt': '' }, 'empty: No result file'],
  ])('%s is an error, not a decision', async (line, files, message) => {
    expect(await evalguard(`gate ${line}`, project(files))).toEqual({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  });

  it.each([
    ['good.json --baseline chat', 0.3],
    ['chat --baseline good.json', -0.3],
    ['good.json --baseline runs', 0.1],
  ])('keeps two runs of one model apart in %s', async (line, gain) => {
    const { checks } = await json(`gate ${line} --spec release`, project());
    expect(checks.find(({ kind }) => kind === 'baseline').value).toBeCloseTo(gain);
  });
});

describe('compare', () => {
  const scores = ({ rows }) =>
    Object.fromEntries(rows.map((row) => [row.task, [row.baseline, row.candidate]]));

  it.each([
    ['good.json good.json', { t: [0.8, 0.8] }],
    ['chat good.json', { t: [0.5, 0.8] }],
    ['runs chat', { t: [0.7, 0.5], u: [0.4, 0.3] }],
    ['runs/t.json runs', { t: [0.7, 0.7] }],
    ['runs runs', { t: [0.7, 0.7], u: [0.4, 0.4] }],
  ])('keeps two runs of one model apart in %s', async (line, expected) => {
    expect(scores(await json(`compare ${line}`, project()))).toEqual(expected);
  });

  it.each([
    ['runs/t.json good.json', /^rp-\w{16}$/, /^rp-\w{16}$/],
    ['runs good.json', /^acme\/chat@baseline$/, /^acme\/chat$/],
    ['chat good.json', /^acme\/chat$/, /^acme\/chat@candidate$/],
    ['rival.json good.json', /^acme\/rival$/, /^acme\/chat$/],
  ])('labels the sides of %s', async (line, baseline, candidate) => {
    const cwd = project({ 'rival.json': { ...report(0.1), model_name: 'acme/rival' } });
    expect(await json(`compare ${line}`, cwd)).toMatchObject({
      baseline: expect.stringMatching(baseline),
      candidate: expect.stringMatching(candidate),
    });
  });

  it("pairs a file's samples with those of a server's report, and writes nothing", async () => {
    const server = await serve(['-r', exampleCatalog, '--db', join(tempFolder(), 'eg.db')]);
    const stored = () => json(`report list --url ${server.url}`);
    const before = await stored();
    const { id } = before.reports.find(({ model_name }) => model_name === 'gpt2');
    const cwd = tempFolder();
    const files = join(exampleCatalog, 'reports/distilbert');
    const { stdout } = await run(['compare', id, files, '--url', server.url], { cwd });
    expect(stdout).toMatch(/world_facts \/ acc .* mcnemar\n.*Examples that flipped/s);
    expect([await stored(), readdirSync(cwd)]).toEqual([before, []]);
    await server.stop();
  });
});

it('registers a model only on a pass, and warns of an override', async () => {
  const cwd = project();
  await (await serve(['--db', 'eg.db'], { cwd })).stop();
  const register = (more) =>
    evalguard(`model register chat --db eg.db --benchmark-spec-id release ${more}`, cwd);
  expect(await register('--baseline 0.6')).toEqual({
    code: 1,
    stdout: expect.stringContaining('Gate: FAIL'),
    stderr: 'Nothing was registered.\n',
  });
  expect((await register('--metric f1')).code).toBe(3);
  expect(await register('--baseline 0.4')).toEqual({
    code: 0,
    stdout: expect.stringContaining('Registered acme/chat as version 1'),
    stderr: "warning: --baseline 0.4 overrides the spec's threshold, 0.6.\n",
  });
});

it('takes several baseline files, but not from a glob that the shell expanded', async () => {
  const scored = (value, task, day) => {
    const file = report(value, { task, day });
    return { ...file, results: [{ ...file.results[0], stderr: 0.015 }] };
  };
  const cwd = tempFolder({
    'old/t.json': scored(0.6, 't', 1),
    'old/u.json': scored(0.6, 'u', 1),
    'new/t.json': scored(0.6, 't', 2),
    'new/u.json': scored(0.2, 'u', 2),
  });
  const gate = (line) => run(['gate', ...line.split(' ')], { cwd });
  expect((await gate('new --baseline old/u.json --baseline old/t.json')).code).toBe(1);
  expect(await gate('new/t.json new/u.json --baseline old/t.json old/u.json')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('"old/u.json" follows --baseline'),
  });
});

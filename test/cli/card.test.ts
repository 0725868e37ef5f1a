import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, truncateSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { run, serve } from '../support/cli';
import { tempFolder } from '../support/paths';

const report = (value, model_name = 'acme/chat', task = 't') => ({
  model_name,
  results: [{ task, metric: 'acc', value }],
});
const acc = [
  { impact: 'high', max: 0.5 },
  { impact: 'low', min: 0.5 },
];
const project = (files = {}) =>
  tempFolder({
    'catalog/config/policies/default.json': {
      id: 'default',
      name: 'D',
      description: '',
      thresholds: { t: { acc } },
    },
    'catalog/reports/acme/chat/evalguard/r.json': { ...report(0.4), created_at: '2999-01-01T00:00:00Z' },
    'new.json': report(0.7),
    ...files,
  });

async function impact(args, options) {
  const { code, stdout, stderr } = await run(['card', ...args, '--json'], options);
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  return JSON.parse(stdout).summary.impact;
}

it('prints the card of a model in the current folder', async () => {
  const { code, stdout } = await run(['card', 'CHAT'], { cwd: join(project(), 'catalog') });
  expect(code).toBe(0);
  expect(stdout).toMatch(/^acme\/chat, under the policy default\n.*\nhigh +t +acc +0.4000/s);
});

it('prints a file with no catalog, says how to get a judgement, and writes nothing', async () => {
  const cwd = tempFolder({ 'run.json': { results: { t: { 'acc,none': 0.25, 'x\nerror: y,none': null } } } });
  const { code, stdout, stderr } = await run(['card', 'run.json'], { cwd, env: { HOME: cwd, TMPDIR: cwd } });
  expect(code).toBe(0);
  expect(stdout).toMatch(/^local\/run, with no policy.*0\.2500/s);
  expect(stderr).toMatch(/^warning: run.json: Skipped 1 non-numeric value.*x error: y/);
  expect(stderr).toMatch(/--policy starter.*evalguard init/);
  expect(readdirSync(cwd)).toEqual(['run.json']);
});

it('judges a model, or files alone, from a folder, a server and a database', async () => {
  const cwd = project();
  const both = (args, env = {}) =>
    Promise.all(['chat', 'new.json'].map((subject) => impact([subject, ...args], { cwd, env })));
  expect(await both(['-r', 'catalog'])).toEqual(['high', 'low']);
  expect(existsSync(join(cwd, 'catalog/.evalguard'))).toBe(false);

  const { url, stop } = await serve(['-r', 'catalog'], { cwd });
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/v1$/);
  expect(await both(['--url', url])).toEqual(['high', 'low']);
  expect(await both([], { EVALGUARD_BASE_URL: url })).toEqual(['high', 'low']);
  expect((await (await fetch(`${url}/reports`)).json()).reports).toHaveLength(1);
  const taken = await run(['serve', '--port', new URL(url).port], { cwd });
  expect(taken).toMatchObject({ code: 2, stderr: expect.stringContaining('is in use') });
  expect(await stop()).toBe(0);

  const db = join(cwd, 'catalog/.evalguard/evalguard.db');
  const before = readFileSync(db);
  expect(await both(['--db', db], { EVALGUARD_BASE_URL: url })).toEqual(['high', 'low']);
  expect(readFileSync(db).equals(before)).toBe(true);
});

it('keeps escapes out of JSON, and applies --model and --tasks', async () => {
  const task = 'a\u001b\u009b\u202e';
  const cwd = project({ 'odd.json': report(1, 'x/y', task) });
  const { stdout } = await run(
    ['card', 'odd.json', 'new.json', '--model', 'a/b', '--tasks', task, '--json'],
    { cwd },
  );
  expect(stdout.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Bidi_Control}]/u);
  expect(JSON.parse(stdout).model.id).toBe('a/b');
  expect(Object.keys(JSON.parse(stdout).tasks)).toEqual([task]);
});

it('takes folders and globs, and a policy whose task only they mention', async () => {
  const cwd = project({
    'runs/a/r.json': report(0.2, 'acme/chat', 'u'),
    'own/config/policies/default.json': {
      id: 'default',
      name: 'D',
      description: '',
      thresholds: { u: { acc } },
    },
  });
  for (const path of ['runs', 'runs/**/*.json'])
    expect(await impact([path, '-r', 'own'], { cwd })).toBe('high');
});

it('judges files, or a stored model, under a policy file or the starter', async () => {
  const thresholds = {
    t: {
      acc: [
        { impact: 'severe', max: 0.9 },
        { impact: 'low', min: 0.9 },
      ],
    },
  };
  const cwd = project({ 'p.json': { id: 'default', name: 'P', description: '', thresholds } });
  const { url } = await serve(['-r', 'catalog'], { cwd });
  for (const args of [['new.json'], ['chat', '-r', 'catalog'], ['chat', '--url', url]])
    expect(await impact([...args, '--policy', 'p.json'], { cwd })).toBe('severe');

  const { stdout } = await run(['card', 'chat', '--url', url, '--policy', 'starter', '--json'], { cwd });
  const { reports } = await (await fetch(`${url}/reports`)).json();
  expect(JSON.parse(stdout)).toMatchObject({
    policy_id: 'starter',
    tasks: { t: { metrics: [{ value: 0.4, report_ref: { id: reports[0].id } }] } },
  });
});

it.each([
  ['markdown', /^#.*\|.*0\.7/s],
  ['hf', /^---\n.*model-index:/s],
])('writes --format %s', async (format, shape) => {
  expect((await run(['card', 'new.json', '--format', format], { cwd: project() })).stdout).toMatch(shape);
});

it('names a misspelt filter, and only that one', async () => {
  const { stderr } = await run(['card', 'new.json', '--tasks', 't', '--metrics', 'accc'], { cwd: project() });
  expect(stderr.match(/warning.*/g)).toEqual([
    'warning: No result has the metric "accc". Did you mean "acc"?',
  ]);
});

function expectFailure(outcome, code, message) {
  expect(outcome).toEqual({ code, stdout: '', stderr: expect.stringMatching(message) });
  expect(outcome.stderr).not.toMatch(/unexpectedly|\n\s*at /);
}

it.each([
  ['card chta -r catalog', 2, /no model "chta"/],
  ['card llama-70b -r catalog', 2, /Choose from "chat"/],
  ['card llama', 2, /no models yet/],
  ['card new.json --policy gone.yaml', 2, /no policy file "gone.yaml"/],
  ['card *.yml', 2, /No files found/],
  ['card chat -r catalog --policy defualt', 2, /Did you mean "default"/],
  ['card chat --polcy x', 2, /unknown option.*--policy/s],
  ['card chat --json --format text', 2, /Pass only one of them/],
  ['card gone.json', 2, /no file "gone.json"/],
  ['card bad.json', 2, /bad.json:2:1: Invalid JSON/],
  ['card empty.json', 2, /empty.json: The file is empty/],
  ['card huge.json', 2, /huge.json: .*limit of 64 MiB/],
  ['card new.json other.json', 2, /different models.*--model/],
  ['card chat -r new.json/x', 2, /Catalog folder not found/],
  ['card chat --db gone.db', 2, /no database at gone.db/],
  ['card chat --db new.json', 2, /new.json/],
  ['card chat --url nonsense', 2, /URL/i],
  ['card chat -r broken', 1, /t.yaml:1:1: error: The file needs "name"/],
  ['serve -r broken --port 0', 1, /has 1 error/],
  ['serve --port http', 2, /0 to 65535/],
])('%s exits with %d', async (line, code, message) => {
  const cwd = project({
    'bad.json': '{"a": 1\n"b": 2}',
    'empty.json': '',
    'huge.json': '',
    'other.json': report(1, 'x/y'),
    'broken/config/tasks/t.yaml': 'id: t',
  });
  truncateSync(join(cwd, 'huge.json'), 64 * 2 ** 20 + 1);
  expectFailure(await run(line.split(' '), { cwd }), code, message);
});

it("says so when another project's config folder was taken for a catalog", async () => {
  const cwd = project({ 'config/models/resnet.yaml': 'layers: 50' });
  expectFailure(await run(['card', 'new.json'], { cwd }), 1, /name another folder with -r/);
});

it('names a server that is down', async () => {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;
  await once(server.close(), 'close');
  expectFailure(await run(['card', 'chat', '--url', url]), 2, new RegExp(url));
});

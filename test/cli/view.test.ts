import { readdirSync, statSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run, serve } from '../support/cli';
import { tempFolder } from '../support/paths';

const EXAMPLES = 600;

/** An lm-eval run whose first `failures` examples fail. Its text is more than an upload keeps in memory. */
function lmEvalRun(folder, day, failures) {
  const stamp = `2026-01-0${day}T00-00-00.000000`;
  const results = {
    results: { quiz: { 'exact_match,none': 1 - failures / EXAMPLES } },
    'n-samples': { quiz: { original: EXAMPLES, effective: EXAMPLES } },
    configs: { quiz: { task: 'quiz', output_type: 'generate_until' } },
    versions: { quiz: 1 },
    config: { model: 'hf' },
    model_name: 'acme/chat',
    date: Date.UTC(2026, 0, day) / 1000,
  };
  const samples = Array.from({ length: EXAMPLES }, (_, doc_id) => ({
    doc_id,
    doc: {},
    target: 'yes',
    arguments: { gen_args_0: { arg_0: `Question ${doc_id}: ${'why '.repeat(600)}`, arg_1: {} } },
    resps: [[`Answer of ${folder}`]],
    filtered_resps: [`Answer of ${folder}`],
    filter: 'none',
    metrics: ['exact_match'],
    exact_match: Number(doc_id >= failures),
  }));
  return {
    [`${folder}/results_${stamp}.json`]: JSON.stringify(results),
    [`${folder}/samples_quiz_${stamp}.jsonl`]: samples.map((sample) => JSON.stringify(sample)).join('\n'),
  };
}

/** A folder's time changes even if a file in it is created and then deleted. */
const modificationTimes = (folder) =>
  ['.', ...readdirSync(folder, { recursive: true })].map((name) => [
    name,
    statSync(join(folder, name), { bigint: true }).mtimeNs,
  ]);

const statusWithHost = (url, host) =>
  new Promise((resolve, reject) => {
    get(url, { headers: { host } }, (response) => resolve(response.resume().statusCode)).on('error', reject);
  });

test('view shows two runs of one model with their text, read-only, on loopback, and writes nothing', async () => {
  const cwd = tempFolder({ ...lmEvalRun('old', 1, 0), ...lmEvalRun('new', 2, 60) });
  const before = modificationTimes(cwd);
  const env = { TMPDIR: cwd, SQLITE_TMPDIR: cwd, HOME: cwd, EVALGUARD_PUBLIC_URL: 'http://evals.example' };
  const { url, stop } = await serve(['old', 'new'], { cwd, env }, 'view');
  const read = async (path) => (await fetch(new URL(path, url))).text();

  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/compare\?/);
  expect(await read(url)).toContain('60 regressed, 0 improved');
  expect(await read(url.replace('/compare', '/compare/examples'))).toMatch(
    /Question 0:.*Answer of old.*Answer of new/s,
  );
  const report = new URL(`/v1/reports/${new URL(url).searchParams.get('baseline')}`, url);
  expect([(await fetch(report, { method: 'DELETE' })).status, (await fetch(report)).status]).toEqual([
    405, 200,
  ]);
  for (const address of [url, report]) expect(await statusWithHost(address, 'evals.example')).toBe(403);

  expect(await stop()).toBe(0);
  expect(modificationTimes(cwd)).toEqual(before);
});

test('view opens a single run at its report, and rejects a path without results', async () => {
  const cwd = tempFolder(lmEvalRun('old', 1, 0));
  const { url, stop } = await serve(['old'], { cwd }, 'view');
  expect(url).toMatch(/\/reports\/rp-\w+$/);
  await stop();
  expect(await run(['view', 'missing.json'], { cwd })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('missing.json'),
  });
});

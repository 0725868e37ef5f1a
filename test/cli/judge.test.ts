import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { report, trajectory } from '../server/records';
import { run } from '../support/cli';
import { startModelStub } from '../support/model-stub';
import { corpus, describeCorpus, tempFolder } from '../support/paths';

const criteria = [
  { label: 'polite', question: 'Is it polite?' },
  { label: 'tested', question: 'Did the agent run tests?' },
];
const specFor = (name) => ({ primary_metric: { name, threshold: 0.99, direction: 'higher_is_better' } });

async function setUp(files) {
  const { url, requests } = await startModelStub(({ messages }) =>
    JSON.stringify({
      reasoning: 'I read it.',
      verdict: /RUDE|agent run tests/.test(messages[1].content) ? 'NO' : 'YES',
    }),
  );
  const cwd = tempFolder(files);
  const evalguard = (...args: string[]) => run(args, { cwd });
  const judge = (...args: string[]) =>
    evalguard('judge', ...args, '--criteria', 'criteria.json', '--judge', 'referee', '--judge-base-url', url);
  return { cwd, requests, evalguard, judge };
}

const answers = (answer) =>
  ['id,input,output', ...Array.from({ length: 40 }, (_, n) => `q${n},Q${n}?,${answer(n)}`)].join('\n');

test('two tables are judged and paired in a gate, and labels of a sample correct the result', async () => {
  const { cwd, requests, evalguard, judge } = await setUp({
    'criteria.json': { criteria: criteria.slice(0, 1) },
    'old.csv': answers(() => 'fine'),
    'new.csv': answers((n) => (n % 2 ? 'RUDE' : 'fine')),
    'wrong.csv': 'id,polite\nq99,YES\n',
  });
  const table = (name, ...args) =>
    judge(`${name}.csv`, '--task-name', 'help', '--model', name, '--out', name, ...args);
  const [dry, wrong] = await Promise.all([table('old', '--dry-run'), table('old', '--labels', 'wrong.csv')]);
  expect(dry.stdout).toMatch(/40 attempts.*Is it polite\?.*Estimated tokens/s);
  expect([wrong.code, wrong.stderr, requests]).toEqual([2, expect.stringContaining('q99'), []]);

  await Promise.all([table('old', '--sample', 'sample.csv', '--sample-size', '20'), table('new')]);
  const gate = await evalguard('gate', 'new', '--baseline', 'old', '--json');
  expect(gate.code, gate.stderr).toBe(1);
  expect(JSON.parse(gate.stdout).checks).toMatchObject([
    { metric: 'polite', gain: -0.5, flips: expect.anything() },
  ]);
  const listed = await evalguard('examples', 'new', '--against', 'old', '--limit', '1', '--json');
  expect(JSON.parse(listed.stdout).examples).toMatchObject([
    {
      example_id: 'q1',
      input: 'Q1?',
      baseline: { output: 'fine' },
      candidate: { output: 'RUDE', ratings: [{ rating: 'NO', reasoning: 'I read it.' }] },
    },
  ]);

  // People reject every sampled answer that the judge accepted.
  const sample = join(cwd, 'sample.csv');
  writeFileSync(sample, readFileSync(sample, 'utf8').replaceAll('""\r\n', '"NO"\r\n'));
  const labelled = await table('old', '--labels', 'sample.csv', '--json');
  expect(JSON.parse(labelled.stdout).results[0].value).toBeLessThan(0.1);
  expect(requests).toHaveLength(80);
});

describeCorpus('a Harbor job', () => {
  test('is judged, pushed and blocked by a gate on one criterion, and keeps its own results', async () => {
    const job = join(corpus, 'agents/harbor-jobs/mini-swe-agent');
    const { requests, evalguard, judge } = await setUp({
      'criteria.json': { criteria },
      'spec.json': specFor('tested'),
    });
    const db = ['--db', 'store.db'];
    const source = JSON.parse((await evalguard('report', 'push', job, ...db, '--json')).stdout);
    const judged = await judge(job, '--push', ...db, '--json');
    expect(judged.code, judged.stderr).toBe(0);
    const report = JSON.parse(judged.stdout);
    const { model_name, namespace, created_at, id } = source;
    expect(report).toMatchObject({ model_name, namespace, created_at, source_report_id: id });
    expect(report.results).toMatchObject([
      { metric: 'polite', value: 1, filter: 'mini-swe-agent' },
      { metric: 'tested', value: 0, filter: 'mini-swe-agent' },
    ]);

    const model = `${namespace}/${model_name}`;
    const [gate, card, stored] = await Promise.all([
      evalguard('gate', model, '--spec', 'spec.json', ...db, '--json'),
      evalguard('card', model, ...db),
      judge(id, ...db, '--json'),
    ]);
    expect(gate.code, gate.stdout + gate.stderr).toBe(1);
    expect(JSON.parse(gate.stdout).checks).toMatchObject([{ metric: 'tested', decision: 'fail' }]);
    for (const { metric } of [...source.results, ...report.results]) expect(card.stdout).toContain(metric);
    // The stored report gives the judge the same requests as its files.
    expect(JSON.parse(stored.stdout).results).toEqual(report.results);
    expect(requests.slice(2).map(({ body }) => body)).toEqual(requests.slice(0, 2).map(({ body }) => body));
  });
});

test('a job that lacks trials is gated no less strictly when judged, and a newer job must be judged too', async () => {
  const job = (name, day, n_total_trials) => ({
    [`${name}/result.json`]: { id: name, n_total_trials, stats: {} },
    ...Object.fromEntries(
      ['a', 'b'].flatMap((task_name) => [
        [
          `${name}/${task_name}__1/result.json`,
          {
            task_name,
            trial_name: `${task_name}__1`,
            source: 'quiz',
            started_at: `2026-01-0${day}T00:00:00Z`,
            agent_info: { name: 'agent', model_info: { name: 'bot', provider: 'acme' } },
            verifier_result: { rewards: { reward: 1 } },
          },
        ],
        [`${name}/${task_name}__1/agent/trajectory.json`, trajectory()],
      ]),
    ),
  });
  const { evalguard, judge } = await setUp({
    ...job('whole', 1, 2),
    ...job('cut', 2, 3),
    'criteria.json': { criteria: criteria.slice(0, 1) },
    'own.json': specFor('mean_reward'),
    'judged.json': specFor('polite'),
  });
  const gate = async (spec, ...subject) =>
    JSON.parse((await evalguard('gate', ...subject, '--spec', spec, '--json')).stdout).checks[0];
  await Promise.all(['whole', 'cut'].map((name) => judge(name, '--out', `${name}-judged`)));
  const partial = { decision: 'inconclusive', reason: expect.stringContaining('only part') };
  expect(
    await Promise.all([
      gate('own.json', 'cut'),
      gate('judged.json', 'cut-judged'),
      gate('judged.json', 'whole-judged', 'whole'),
      gate('judged.json', 'whole-judged', 'cut'),
    ]),
  ).toMatchObject([
    partial,
    partial,
    { decision: 'pass' },
    { reason: expect.stringContaining('Judge or rate') },
  ]);
});

test('`report from-ratings` makes a report of a stored report', async () => {
  const trials = ['YES', 'NO'].map((rating) => ({
    task_name: rating,
    ratings: [{ label: 'kind', rating, model: 'referee' }],
  }));
  const { evalguard } = await setUp({ 'report.json': report({ trials }) });
  const db = ['--db', 'store.db'];
  const { id } = JSON.parse((await evalguard('report', 'push', 'report.json', ...db, '--json')).stdout);
  const { code, stdout } = await evalguard('report', 'from-ratings', id, ...db);
  expect([code, stdout]).toEqual([0, expect.stringMatching(/kind.*0\.5.*uncalibrated/)]);
});

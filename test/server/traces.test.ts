import { expect, test } from 'vitest';
import { readAllResultFiles } from '../../src/catalog/read-results';
import { readReport } from '../../src/formats/convert';
import { tempFolder } from '../support/paths';
import { startServer } from '../support/server';
import { step, trace } from '../support/traces';
import { report, trajectory } from './records';

const read = (content) => readReport({ name: 'chats.jsonl', content });

async function push(traces) {
  const { eg, url } = await startServer();
  const stored = await eg.reports.upload(JSON.stringify(traces), { model: 'acme/bot' });
  const trials = await eg.trials.list().toArray();
  const page = async (query = '', id = trials[0].id) =>
    (await fetch(new URL(`/trials/${id}${query}`, url))).text();
  return { eg, stored, trials, page };
}

const stepsOn = (page) =>
  [...page.matchAll(/class="step([^"]*)"><summary><b>(\d+)/g)].map(([, marks, id]) => id + marks);

test('a malformed trace is named, and is ungraded when the others are rated', async () => {
  const { eg, stored, trials } = await push([
    trace('A?'),
    { ...trace('B?'), substeps: [step('X', null)] },
    7,
  ]);
  expect(stored).toMatchObject({ report_type: 'traces', trial_count: 3, results: [] });
  expect(stored.warnings[0]).toMatch(
    /^2 of 3 traces could not be read.*Trace 2: substeps\[0\]\.value.*Trace 3: It is not a trace/,
  );
  expect(
    trials.map(({ task_name, has_trajectory, error }) => [task_name, has_trajectory, Boolean(error)]),
  ).toEqual([
    ['A?', true, false],
    ['Trace 2', false, true],
    ['Trace 3', false, true],
  ]);
  await eg.trials.putRatings(trials[0].id, { ratings: [{ label: 'kind', rating: 'YES' }] });
  const { results } = await eg.reports.createFromRatings({ source_report_id: stored.id });
  expect(results).toMatchObject([{ metric: 'kind', value: 1, n: 1, ungraded: 2 }]);
});

test('JSON Lines read like a list, a broken line is one malformed trace, and the source changes with any step', () => {
  const lines = [trace('A?'), trace('B?')].map((one) => JSON.stringify(one));
  const utf16 = read(Buffer.from(`\uFEFF${lines.join('\r\n\r\n')}\r\n`, 'utf16le'));
  expect(utf16.source).toBe(read(`[${lines}]`).source);
  expect(read(`[${lines}]`.replace('Lima.', 'Cusco.')).source).not.toBe(utf16.source);
  const broken = read([lines[0].slice(0, 50), '', lines[1]].join('\n'));
  expect([broken.trials?.length, broken.warnings[0]]).toEqual([
    2,
    expect.stringMatching(/^1 of 2 traces.* Trace 1: Line 1 /),
  ]);
});

test('traces in a folder are read only on request', async () => {
  const folder = tempFolder({ 'results.json': report(), 'chats.json': [trace('A?')] });
  const types = async (options) =>
    (await readAllResultFiles([folder], options)).map((file) => file.report.report_type);
  expect(await types({})).not.toContain('traces');
  expect(
    await readAllResultFiles([tempFolder({ 'chats.json': [trace('A?')] })], { report_type: 'traces' }),
  ).toMatchObject([{ report: { report_type: 'traces' } }]);
});

test('the page shows figures, ratings and guardrails, and a search keeps the steps above its matches', async () => {
  const { eg, trials, page } = await push([trace('A?')]);
  await eg.trials.putRatings(trials[0].id, {
    ratings: [
      { label: 'relevant', rating: 'NO', step: 4 },
      { label: 'stray', rating: 'NO', step: 99 },
    ],
  });
  const whole = await page();
  expect(stepsOn(whole)).toEqual(['1', '2', '3', '4', '5', '6 guardrail', '7']);
  expect(whole).toContain('7 steps, 1 guardrail step, 460 tokens, latency 2.5.');
  expect(whole).toMatch(
    /4\. DOC_RETRIEVAL<\/b>\s*<span class="pill ">relevant: NO<\/span> <span class="soft">100 tokens · latency 1</,
  );
  expect(whole).toContain('stray (step 99)');
  expect(stepsOn(await page('?step_type=retriev'))).toEqual(['1 ancestor', '3 ancestor', '4', '5']);
});

test('a trace that is long and deep is paged, and nested at most 8 levels', async () => {
  const { eg, trials, page } = await push([trace('A?')]);
  const steps = Array.from({ length: 2000 }, (_, index) => ({
    message: 'a',
    extra: { step_type: index ? 'THINK' : 'ROOT_STEP', parent_step_id: index },
  }));
  await eg.trials.putTrajectory(trials[0].id, trajectory(steps));
  const last = await page('?offset=1900');
  expect(stepsOn(last)).toEqual([
    ...Array.from({ length: 7 }, (_, index) => `${index + 1} ancestor`),
    ...Array.from({ length: 100 }, (_, index) => `${index + 1901}`),
  ]);
  expect(last).toContain('level 2000, under step 1999');
});

test('neither a malformed trace nor newer traces that are not rated let a gate pass', async () => {
  const { eg } = await startServer();
  const spec = await eg.benchmarks.create({
    name: 'kind',
    metric_name: 'kind',
    metric_direction: 'higher_is_better',
    baseline_value: 0.9,
  });
  const upload = (model, traces) => eg.reports.upload(JSON.stringify(traces), { model });
  const decide = async (model) => (await eg.gates.check({ model, benchmark_spec_id: spec.id })).decision;
  async function rate(model, traces) {
    const { id } = await upload(model, traces);
    for await (const trial of eg.trials.list({ report_id: id }))
      if (trial.has_trajectory)
        await eg.trials.putRatings(trial.id, { ratings: [{ label: 'kind', rating: 'YES' }] });
    await eg.reports.createFromRatings({ source_report_id: id });
    return decide(model);
  }
  expect(await rate('acme/whole', [trace('A?'), trace('B?')])).toBe('pass');
  expect(await rate('acme/broken', [trace('A?'), trace('B?'), { step_type: 'ROOT_STEP' }])).toBe(
    'inconclusive',
  );
  await upload('acme/whole', [trace('A?', 'No.'), trace('B?', 'No.')]);
  expect(await decide('acme/whole')).toBe('inconclusive');
});

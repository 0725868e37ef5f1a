import { expect, test } from 'vitest';
import { startServer } from '../support/server';
import { apiError, report, score, spec } from './records';

const [JANUARY, FEBRUARY] = ['2026-01-01T00:00:00Z', '2026-02-01T00:00:00Z'];
const kind = (rating, extra = {}) => ({ label: 'kind', rating, ...extra });
const all = (rating, length = 4) => Array.from({ length }, () => [kind(rating)]);

async function start() {
  const server = await startServer();
  const { eg } = server;
  const upload = async (extra = {}, tasks = [...'abcd']) =>
    (await eg.reports.upload(report({ trials: tasks.map((task_name) => ({ task_name })), ...extra }))).id;
  /** Sets each trial's ratings, and makes the report. */
  async function rate(source_report_id, ratings) {
    const trials = await eg.trials.list({ report_id: source_report_id }).toArray();
    for (const [index, { id }] of trials.entries())
      await eg.trials.putRatings(id, { ratings: ratings[index] ?? [] });
    return eg.reports.createFromRatings({ source_report_id });
  }
  async function decide(name = 'kind') {
    const primary_metric = { name, direction: 'higher_is_better', threshold: 0.7 };
    const { id } = await eg.benchmarks.create(spec({ eval_spec: { primary_metric } }));
    return (await eg.gates.check({ model: 'acme/chat', benchmark_spec_id: id })).decision;
  }
  async function card() {
    const { tasks } = await eg.modelCards.get('acme/chat');
    return Object.fromEntries(
      Object.values(tasks).flatMap(({ metrics }) => metrics.map(({ metric, value }) => [metric.id, value])),
    );
  }
  return { ...server, upload, rate, decide, card };
}

test("a rating's model, level and step survive an upload and a PUT, and the trial page shows them as text", async () => {
  const { eg, url, upload } = await start();
  const ratings = [1, 2].map((step) => kind('NO', { step, level: 3, model: '<i>judge</i>' }));
  await upload({ trials: [{ task_name: 'a', ratings: ratings.slice(0, 1) }] });
  await upload({ trials: [{ task_name: 'a', ratings }] });
  const [trial] = (await eg.trials.list()).items;
  expect(trial.ratings).toEqual(ratings);
  await eg.trials.putRatings(trial.id, { ratings: ratings.toReversed() });
  expect((await eg.trials.get(trial.id)).ratings).toEqual(ratings.toReversed());
  expect(await (await fetch(new URL(`/trials/${trial.id}`, url))).text()).toContain(
    '<b>Level 3</b> kind (step 2, rated by &#60;i&#62;judge&#60;/i&#62;)',
  );
});

test('attempts form clusters, unrated trials are ungraded, and the source does not change', async () => {
  const { eg, upload, rate } = await start();
  const id = await upload({ created_at: JANUARY, results: [score(0.8, { partial: true })] }, [...'aaabbccd']);
  const source = await eg.reports.get(id);
  const made = await rate(
    id,
    ['YES', 'YES', 'YES', 'NO', 'NO', 'YES', 'NO'].map((answer) => [kind(answer)]),
  );
  expect(made).toMatchObject({ report_type: 'ratings', source_report_id: id, ratings_version: 1 });
  // The mean is 4/7, the clusters' residuals are 9/7, -8/7 and -1/7, so the variance is 3/2 * (146/49) / 49.
  expect(made.results).toEqual([
    {
      ...score(4 / 7, { metric: 'kind', n: 3, ungraded: 1, partial: true, direction: 'higher_is_better' }),
      stderr: expect.closeTo(Math.sqrt(219) / 49, 12),
      setup: { raters: 'people or checks', scale: 'yes or no' },
    },
  ]);
  const samples = await eg.samples.list({ report_id: made.id }).toArray();
  expect(samples.map(({ cluster }) => cluster).join('')).toBe('aaabbcc');
  expect(await eg.reports.get(id)).toEqual(source);
  expect((await eg.reports.upload(await eg.reports.getSource(made))).id).toBe(made.id);
});

test('a rubric scores its level, steps are averaged, and a judge is named and uncalibrated', async () => {
  const { upload, rate } = await start();
  const level = (level, step) => kind('NO', { level, step, model: 'acme/judge' });
  const { results } = await rate(await upload(), [[level(1, 1), level(3, 2)], [level(4)], [kind('YES')]]);
  expect(results).toMatchObject([
    { value: 3, n: 2, ungraded: 2, calibration: { labels: 0 }, setup: { judge: 'acme/judge' } },
  ]);
});

test('a gate does not pass on the trials that happen to be rated', async () => {
  const { upload, rate, decide } = await start();
  await rate(await upload(), all('YES', 2));
  expect(await decide()).toBe('inconclusive');
});

test('a rubric whose graded levels are all 1 is not taken for a proportion', async () => {
  const { upload, rate, decide } = await start();
  await rate(await upload(), Array(3).fill([kind('NO', { level: 1 })]));
  expect(await decide()).toBe('inconclusive');
});

test.each([JANUARY, undefined])('the latest ratings count, for a run dated %s', async (created_at) => {
  const { upload, rate, decide, card } = await start();
  const id = await upload({ created_at });
  const ids = new Set();
  for (const [answer, decision, value] of [
    ['YES', 'pass', 1],
    ['NO', 'fail', 0],
    ['YES', 'pass', 1],
  ]) {
    const made = await rate(id, all(answer));
    expect(await rate(id, all(answer))).toEqual(made);
    ids.add(made.id);
    expect([await decide(), await decide('acc'), await card()]).toEqual([
      decision,
      'pass',
      { acc: 0.8, kind: value },
    ]);
  }
  expect(ids.size).toBe(3);
  expect((await rate(id, [])).unscored).toEqual([{ task: 'quiz', metric: 'kind' }]);
  expect(await decide()).not.toBe('pass');
});

test.each([
  [FEBRUARY, 'fail'],
  [JANUARY, 'inconclusive'],
])("rating January's run again does not outdate a run of %s", async (created_at, decision) => {
  const { upload, rate, decide } = await start();
  const old = await upload({ created_at: JANUARY });
  await rate(await upload({ created_at, results: [score(0.9)] }), all('NO'));
  await rate(old, all('NO'));
  await rate(old, all('YES'));
  expect(await decide()).toBe(decision);
});

test("a label replaces the source's rate of that label, and no other result", async () => {
  const { eg, rate, decide, card } = await start();
  const { id } = await eg.reports.upload(
    [...'ab'].map((task_name) => ({ task_name, reward: 1, cost_usd: 1, criterion_ratings: [kind('YES')] })),
    { model: 'acme/chat' },
  );
  expect(await decide()).toBe('pass');
  const ratings = [kind('NO'), { label: 'mean_reward', rating: 'NO' }];
  await rate(id, [ratings, ratings]);
  expect([await decide(), await decide('mean_reward')]).toEqual(['fail', 'pass']);
  expect(await card()).toMatchObject({ kind: 0, mean_reward: 1, 'criterion:mean_reward': 0 });
});

test("a label with the name of the harness's own metric gets another", async () => {
  const { upload, rate, card } = await start();
  await rate(await upload({ results: [score(0.8, { metric: 'kind' })] }), all('NO'));
  expect(await card()).toEqual({ kind: 0.8, 'criterion:kind': 0 });
});

test("a judged criterion's ratings keep its direction and its prompt", async () => {
  const { eg, upload, rate } = await start();
  const tasks = [...'abcdefghijkl'];
  async function judge(model_name, answer, judge_prompt) {
    const judged = {
      direction: 'lower_is_better',
      calibration: { labels: 0 },
      setup: { judge: 'j', judge_prompt },
    };
    const id = await upload(
      { model_name, results: [score(0.8), score(0.5, { metric: 'kind', ...judged })] },
      tasks,
    );
    return (
      await rate(
        id,
        tasks.map(() => [kind(answer, { model: 'j' })]),
      )
    ).id;
  }
  const baseline = { report_ids: [await judge('old', 'NO', 'one')] };
  const decide = async (id) => (await eg.gates.check({ report_ids: [id], baseline })).decision;
  expect(await decide(await judge('worse', 'YES', 'one'))).toBe('fail');
  expect(await decide(await judge('reworded', 'NO', 'two'))).toBe('inconclusive');
});

test('a gate pairs two models by task, unless their raters differ', async () => {
  const { eg, upload, rate } = await start();
  const tasks = [...'abcdefghijkl'];
  const agent = (filter) => [score(0.8, { filter, setup: { agent: filter } })];
  const old = await upload({ model_name: 'old', results: agent('one') }, tasks);
  const baseline = await rate(old, all('YES', 12));
  const candidate = await rate(await upload({ results: agent('two') }, tasks), all('NO', 12));
  const { rows } = await eg.comparisons.get({ baseline: baseline.id, candidate: candidate.id });
  expect(rows).toMatchObject([{ test: 'mcnemar', p_value: expect.closeTo(2 / 2 ** 12, 12) }]);
  const check = () => eg.gates.check({ model: 'acme/chat', baseline: { model: 'acme/old' } });
  expect((await check()).decision).toBe('fail');
  await rate(
    old,
    tasks.map(() => [kind('NO', { model: 'acme/judge' })]),
  );
  expect(JSON.stringify(await check())).toContain('different kinds of rater');
});

test('each task has its own results, and planned attempts without a trial are ungraded', async () => {
  const { upload, rate } = await start();
  const id = await upload({
    tasks: [{ task_ref: 'quiz', n_samples: { effective: 3 } }, { task_ref: 'exam' }],
    trials: ['quiz', 'exam'].map((task) => ({ task_name: 'a', metadata: { task } })),
  });
  expect((await rate(id, [[kind('YES')], [kind('NO')]])).results).toMatchObject([
    { task: 'quiz', value: 1, n: 1, ungraded: 2 },
    { task: 'exam', value: 0, n: 1 },
  ]);
});

test('a report that cannot give results is refused', async () => {
  const { eg, upload, rate } = await start();
  const refuses = (promise, text) =>
    expect(promise).rejects.toMatchObject(apiError(400, 'invalid_request', text));
  await refuses(rate(await upload({}, []), []), 'has no trials');
  await refuses(rate(await upload(), []), 'Rate its trials first');
  await refuses(
    rate(await upload({ results: [score(1), score(1, { task: 'exam' })] }), all('NO')),
    'metadata.task',
  );
  await expect(
    eg.reports.createFromRatings({ source_report_id: `rp-${'0'.repeat(16)}` }),
  ).rejects.toMatchObject(apiError(404, 'not_found'));
});

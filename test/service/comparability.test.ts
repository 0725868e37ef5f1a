import { describe, expect, test } from 'vitest';
import { compareRuns, count, gateRuns, ones, regress, run, scored, specOf } from './runs';

const containing = (text) => expect.stringContaining(text);
const rowOf = async (before, after, request) =>
  (await compareRuns(run(1, [before]), run(2, [after]), request)).rows[0];
const [weak, strong] = [(fields) => count(500, 1000, fields), (fields) => count(900, 1000, fields)];

test.each([
  ['n_shot', 0, 5, 'shots (0 and 5)'],
  ['task_version', 1, 2, 'task versions'],
  ['task_args', { level: 'hard' }, { level: 'easy' }, 'task arguments'],
  ['metric_parameters', { k: 1 }, { k: 5 }, 'metric parameters'],
  ['dataset_version', '1.1', '1.10', 'data set versions'],
  ['dataset_size', 1000, 2000, 'data set sizes'],
  ['dataset_hash', 'a', 'b', 'data set content'],
  ['task_hash', 'a', 'b', 'data set content'],
  ['judge', 'a', 'b', 'judges'],
  ['sandbox', 'a', 'b', 'values of sandbox'],
])(
  'a different %s is not comparable unless it is allowed, or only one side reports it',
  async (name, a, b, text) => {
    const [before, after] = [weak({ setup: { [name]: a } }), strong({ setup: { [name]: b } })];
    expect(await rowOf(before, after)).toMatchObject({ verdict: 'unknown', note: containing(text) });
    expect(await regress([before], [after])).toMatchObject({
      decision: 'inconclusive',
      checks: [{ reason: containing(`--allow-different ${name}`) }],
    });
    expect(await regress([before], [after], { allow_different: [name] })).toMatchObject({
      decision: 'pass',
      allowed_differences: [name],
    });
    expect((await rowOf(before, after, { allow_different: [name] })).verdict).toBe('better');
    expect((await rowOf(weak(), after)).verdict).toBe('better');
  },
);

test.each([
  ['key order', { task_args: { a: 1, b: 2 } }, { task_args: { b: 2, a: 1 } }, undefined],
  ['the spelling of a version', { task_version: 1 }, { version: '1.0' }, undefined],
  ['the seed and revision', { seed: 1, revision: 'a' }, { seed: 2, revision: 'b' }, undefined],
  [
    "each model's own chat template",
    { chat_template: 'a', task_hash: 'x' },
    { chat_template: 'b', task_hash: 'y' },
    undefined,
  ],
  [
    'a chat template on one side',
    { chat_template: false },
    { chat_template: 'b' },
    'The runs were prompted differently: chat template.',
  ],
])('%s does not block', async (_, a, b, note) => {
  expect(await rowOf(weak({ setup: a }), strong({ setup: b }))).toMatchObject({ verdict: 'better', note });
});

test("a result's setup overrides its task's", async () => {
  const tasks = [{ task_ref: 'quiz', setup: { judge: 'a' } }];
  expect((await regress([weak()], [strong({ setup: { judge: 'b' } })], { tasks })).decision).toBe(
    'inconclusive',
  );
});

test('filters that name agents may differ', async () => {
  const agent = (name) => ({ filter: name, setup: { agent: name } });
  expect((await rowOf(weak(agent('a')), strong(agent('b')))).verdict).toBe('better');
});

test('a direction that one side states applies to both, and opposite ones are not comparable', async () => {
  const lower = { metric: 'wobble', direction: 'lower_is_better' };
  expect((await rowOf(weak(lower), strong({ metric: 'wobble' }))).verdict).toBe('worse');
  expect((await rowOf(weak(lower), strong({ ...lower, direction: 'higher_is_better' }))).verdict).toBe(
    'unknown',
  );
});

describe('different examples', () => {
  test('are inconclusive without per-example scores, whatever min_examples says', async () => {
    const request = { baseline: [run(1, [weak()])], eval_spec: specOf(null, { min_examples: 10 }) };
    for (const result of [count(450, 500), count(450, 500, { partial: true }), strong({ partial: true })])
      expect((await gateRuns([run(2, [result])], request)).decision).toBe('inconclusive');
  });

  test('are judged on those that both scored, which must meet min_examples', async () => {
    const [before, after] = [scored(ones(100, 200)), scored(ones(20, 100), { from: 50, partial: true })];
    expect(await rowOf(before, after)).toMatchObject({
      baseline: 0.5,
      candidate: 0.2,
      verdict: 'worse',
      note: containing('100 shared'),
    });
    const shifted = scored(ones(200, 200), { from: 190 });
    expect(
      (await regress([before], [shifted], { eval_spec: specOf(null, { min_examples: 100 }) })).checks[1]
        .reason,
    ).toContain('had 10 examples');
  });

  test('are paired by content if only their order differs, and not comparable if their content does', async () => {
    const hashes = ones(0, 100).map((_, index) => `h${index}`);
    const before = scored(ones(50, 100), { hashes });
    const reordered = scored(ones(40, 100).reverse(), { hashes: hashes.toReversed() });
    expect((await rowOf(before, reordered)).flips).toMatchObject({ regressed: 10, improved: 0 });
    const edited = scored(ones(90, 100), { hashes: hashes.with(70, 'new') });
    expect(await rowOf(before, edited)).toMatchObject({
      verdict: 'unknown',
      note: containing('data set content'),
    });
  });
});

describe('a group', () => {
  const group = (subtasks) => [{ task_ref: 'all', subtasks }];
  const withGroup = (small, large, mean) => {
    const leaves = [scored(ones(small, 20), { task: 'small' }), scored(ones(large, 180), { task: 'large' })];
    return [{ task: 'all', metric: 'acc', value: mean(small, large) }, ...leaves];
  };

  test.each([
    ['size', (small, large) => (small + large) / 200, -10 / 200],
    ['task', (small, large) => (small / 20 + large / 180) / 2, -10 / 20 / 2],
  ])('is paired through its subtasks when it is weighted by %s', async (_, mean, gain) => {
    const { checks } = await regress(withGroup(18, 90, mean), withGroup(8, 90, mean), {
      tasks: group(['small', 'large']),
    });
    const check = checks.find(({ task }) => task === 'all');
    expect(check).toMatchObject({ n: 200, value: expect.closeTo(gain, 9), flips: { regressed: 10 } });
    expect(check.ci.low).toBeLessThan(gain);
    expect(check.ci.high).toBeGreaterThan(gain);
  });

  test('is not comparable with one that has other members', async () => {
    const side = (day, subtasks) => run(day, [weak({ task: 'all' })], { tasks: group(subtasks) });
    expect((await compareRuns(side(1, ['a', 'b']), side(2, ['a']))).rows[0].note).toContain(
      'group members (only one has b)',
    );
  });
});

describe('ungraded examples', () => {
  // 90 of 100 scored and 20 ungraded: from 90/120 = 0.75 to 110/120 = 0.917.
  test.each([
    [0.75, 'pass'],
    [0.76, 'inconclusive'],
    [0.91, 'inconclusive'],
    [0.92, 'fail'],
  ])('against a minimum of %d: %s', async (threshold, decision) => {
    const gate = await gateRuns([run(1, [count(90, 100, { ungraded: 20 })])], {
      eval_spec: specOf(threshold),
    });
    expect(gate).toMatchObject({
      decision,
      checks: [{ value: 0.9, n: 100, reason: containing('20 ungraded') }],
    });
  });

  test('count as 1 at worst if lower is better, under a policy too', async () => {
    const acc = [
      { impact: 'low', max: 0.2 },
      { impact: 'high', min: 0.2 },
    ];
    const definitions = { policy: [{ id: 'default', thresholds: { quiz: { error_rate: acc } } }] };
    const decide = async (ungraded) =>
      (
        await gateRuns([run(1, [count(10, 100, { metric: 'error_rate', ungraded })])], {
          definitions,
          max_impact: 'low',
        })
      ).decision;
    expect([await decide(10), await decide(20)]).toEqual(['pass', 'inconclusive']);
  });

  test('are inconclusive on another scale', async () => {
    const result = { task: 'quiz', metric: 'acc', value: 90, n: 100, ungraded: 1 };
    expect((await gateRuns([run(1, [result])], { eval_spec: specOf(50) })).decision).toBe('inconclusive');
  });

  test('are not dropped when two runs are paired', async () => {
    // The model has no score for 30 examples that the baseline got right, and matches it on the rest.
    const [before, after] = [scored(ones(100, 200)), scored(ones(70, 170), { from: 30, ungraded: 30 })];
    expect((await regress([before], [after])).decision).toBe('inconclusive');
    expect((await rowOf(before, after)).verdict).toBe('unknown');
    expect((await regress([before], [scored(ones(99, 199), { from: 1, ungraded: 1 })])).decision).toBe(
      'pass',
    );
    expect((await regress([before], [scored(ones(20, 199), { from: 1, ungraded: 1 })])).decision).toBe(
      'fail',
    );
  });
});

import { describe, expect, test } from 'vitest';
import { count, gateRuns, regress, run, specOf } from './runs';

const containing = (text) => expect.stringContaining(text);
const on = (task, right, n = 1000, fields = {}) => count(right, n, { task, ...fields });
const bare = (metric, value, fields = {}) => ({ task: 'text', metric, value, ...fields });
const decide = async (...args) => (await regress(...args)).decision;

describe('without limits', () => {
  test('a pass lists what was untested, and how large a loss it could have missed', async () => {
    const gate = await regress(
      [on('a', 800), bare('word_perplexity', 10)],
      [on('a', 800), bare('word_perplexity', 10.4)],
    );
    // (1.96 + 0.84) * sqrt(2 * 0.8 * 0.2 / 1000) = 0.0501
    expect(gate).toMatchObject({
      decision: 'pass',
      notes: [containing('text / word_perplexity'), containing('0.05 on a / acc')],
    });
  });

  test("Holm's correction decides: p = 0.03 fails alone, and passes beside a second result", async () => {
    expect(await decide([on('a', 800)], [on('a', 760)])).toBe('fail');
    expect(await decide([on('a', 800), on('b', 500)], [on('a', 760), on('b', 500)])).toBe('pass');
  });

  test.each([
    ['a result is missing', [on('a', 800), on('b', 500)], [on('a', 800)]],
    [
      'an untested result is over 5% worse',
      [on('a', 800), bare('word_perplexity', 10)],
      [on('a', 800), bare('word_perplexity', 10.6)],
    ],
    ['nothing could be tested', [bare('acc', 0.8)], [bare('acc', 0.81)]],
    [
      'only cost was measured',
      [bare('cost_usd', 1, { stderr: 0.1 })],
      [bare('cost_usd', 1, { stderr: 0.1 })],
    ],
    [
      'a metric of unknown direction rose',
      [on('a', 100, 1000, { metric: 'hallucination_rate' })],
      [on('a', 300, 1000, { metric: 'hallucination_rate' })],
    ],
  ])('it is inconclusive if %s', async (_, before, after) =>
    expect(await decide(before, after)).toBe('inconclusive'),
  );

  test('cost blocks only if it is selected, and token_f1 is not a cost', async () => {
    const [before, after] = [1, 2].map((cost) => [
      on('a', 800),
      bare('mean_cost_usd', cost, { stderr: 0.01, n: 100 }),
    ]);
    expect(await regress(before, after)).toMatchObject({
      decision: 'pass',
      checks: [{ decision: 'pass' }, { decision: 'fail', blocking: false }],
    });
    expect(await decide(before, after, { metrics: ['mean_cost_usd'] })).toBe('fail');
    expect(
      await decide(
        [on('a', 800, 1000, { metric: 'tokens_f1' })],
        [on('a', 500, 1000, { metric: 'tokens_f1' })],
      ),
    ).toBe('fail');
  });

  test('a selection leaves out other tasks, and a misspelt one does not pass', async () => {
    const sides = [
      [on('arc', 800), on('gsm8k', 800)],
      [on('arc', 800), on('gsm8k', 100)],
    ];
    expect(await decide(...sides, { select: ['arc'] })).toBe('pass');
    const typo = await regress(...sides, { select: ['arc', 'gsm8'] });
    expect(typo).toMatchObject({
      decision: 'inconclusive',
      checks: [{ reason: containing('Did you mean "gsm8k"') }, {}],
    });
  });

  test('a subtask that collapses fails even if its group does not move', async () => {
    const tasks = [{ task_ref: 'all', subtasks: ['a', 'b'] }];
    const gate = await regress(
      [on('all', 1000, 2000), on('a', 500), on('b', 500)],
      [on('all', 1000, 2000), on('a', 300), on('b', 700)],
      { tasks },
    );
    expect(gate.checks.find(({ decision }) => decision === 'fail')).toMatchObject({
      task: 'a',
      group: 'all',
      blocking: true,
    });
  });

  test('a missing subtask stays under its group, and a failed group gets no note on its subtasks', async () => {
    const gate = await regress(
      [on('all', 1000, 2000), on('a', 500), on('b', 500)],
      [on('all', 500, 2000), on('a', 500)],
      { tasks: [{ task_ref: 'all', subtasks: ['a', 'b'] }] },
    );
    expect(gate).toMatchObject({ decision: 'fail', notes: undefined });
    expect(gate.checks.at(-1)).toMatchObject({ task: 'b', group: 'all', decision: 'inconclusive' });
  });

  test('equal models fail at most 5% of the time, with several groups', async () => {
    let state = 15;
    const random = () => {
      state = (state * 48271) % 2147483647;
      return state / 2147483647;
    };
    const draw = (n) => Array.from({ length: n }, random).filter((value) => value < 0.7).length;
    const tasks = ['w', 'x', 'y', 'z'].map((id) => ({
      task_ref: id,
      subtasks: [1, 2, 3].map((part) => id + part),
    }));
    const side = () =>
      tasks.flatMap(({ task_ref, subtasks }) => {
        const counts = subtasks.map(() => draw(150));
        return [
          on(task_ref, counts[0] + counts[1] + counts[2], 450),
          ...subtasks.map((id, index) => on(id, counts[index], 150)),
        ];
      });
    let failures = 0;
    for (let trial = 0; trial < 600; trial += 1)
      failures += Number((await decide(side(), side(), { tasks })) === 'fail');
    expect(failures).toBeGreaterThan(0);
    expect(failures / 600).toBeLessThanOrEqual(0.05);
  });
});

describe('max_loss', () => {
  // From 8,500 to 8,400 of 10,000, the gain's interval is about -0.0200 to 0.0000.
  test.each([
    [8400, 0.021, 'pass'],
    [8400, 0.019, 'inconclusive'],
    [8000, 0.019, 'fail'],
    [8400, 1, 'inconclusive'],
  ])('%d with %d: %s, in a request and in a spec', async (right, max_loss, decision) => {
    const sides = [[on('quiz', 8500, 10_000)], [on('quiz', right, 10_000)]];
    expect(await decide(...sides, { max_loss })).toBe(decision);
    expect(await decide(...sides, { eval_spec: specOf(null, { max_loss }) })).toBe(decision);
  });

  test('a perplexity is judged by value if both runs are complete, and an accuracy never', async () => {
    const by = (metric, before, after, fields) =>
      decide([bare(metric, before, fields)], [bare(metric, after, fields)], { max_loss: 0.5 });
    expect([
      await by('ppl', 10, 10.4),
      await by('ppl', 10, 10.6),
      await by('ppl', 10, 10.4, { partial: true, n: 5 }),
      await by('acc', 0.8, 0.79),
    ]).toEqual(['pass', 'fail', 'inconclusive', 'inconclusive']);
  });

  test('needs a baseline', async () => {
    const runs = [run(1, [on('quiz', 900)])];
    expect((await gateRuns(runs, { eval_spec: specOf(0.5, { max_loss: 0.1 }) })).decision).toBe(
      'inconclusive',
    );
    await expect(gateRuns(runs, { eval_spec: specOf(0.5), max_loss: 0.1 })).rejects.toMatchObject({
      code: 'invalid_request',
    });
  });
});

describe('min_recovery', () => {
  // (760/800 + 500/500) / 2 = 0.975
  const sides = [
    [on('quiz', 800), on('b', 500)],
    [on('quiz', 760), on('b', 500)],
  ];
  test.each([
    [0.9, { decision: 'pass' }],
    [0.97, { decision: 'pass', borderline: true }],
    [0.98, { decision: 'fail' }],
  ])('of %d', async (min_recovery, expected) => {
    const gate = await regress(...sides, { min_recovery });
    expect(gate.decision).toBe(expected.decision);
    expect(gate.checks[0]).toMatchObject({ kind: 'recovery', value: expect.closeTo(0.975, 9), ...expected });
  });

  test('follows require_confidence in a spec', async () =>
    expect(
      await decide(...sides, { eval_spec: specOf(null, { min_recovery: 0.97, require_confidence: true }) }),
    ).toBe('inconclusive'));

  test('a baseline near 0 cannot make up for a loss elsewhere, and a missing task still blocks', async () => {
    expect(await decide([on('a', 800), on('b', 2)], [on('a', 400), on('b', 8)], { min_recovery: 0.99 })).toBe(
      'fail',
    );
    expect(await decide(sides[0], [on('quiz', 800)], { min_recovery: 0.99 })).toBe('inconclusive');
  });
});

describe('in a spec', () => {
  const limit = (fields) => [{ name: 'acc', task: 'b', direction: 'higher_is_better', ...fields }];
  const sides = [
    [on('quiz', 600), on('b', 800)],
    [on('quiz', 700), on('b', 600)],
  ];

  test.each([
    [{ secondary_metrics: limit({}) }, 'pass'],
    [{ secondary_metrics: limit({ max_loss: 0.02 }) }, 'fail'],
    [{ secondary_metrics: limit({ threshold: 0.9, max_loss: 0.3 }) }, 'pass'],
    [{ guardrails: limit({ threshold: 0.5, max_relative_loss: 0.1 }) }, 'fail'],
    [{ guardrails: limit({ threshold: 0.5, max_relative_loss: 0.35 }) }, 'pass'],
    [{ guardrails: limit({ threshold: 0.7, max_loss: 0.3 }) }, 'fail'],
    [{ guardrails: limit({ threshold: 0.5, max_loss: 0.02, blocking: false }) }, 'pass'],
  ])('%j: %s', async (fields, decision) => {
    const gate = await regress(...sides, { eval_spec: specOf(null, fields) });
    expect(gate.decision).toBe(decision);
    expect(gate.checks[1]).toMatchObject({ value: 0.6, baseline_value: 0.8, gain: expect.closeTo(-0.2, 9) });
  });

  test('a loss limit without a baseline does not pass', async () => {
    const eval_spec = specOf(0.5, { guardrails: limit({ threshold: 0.5, max_loss: 0.3 }) });
    expect((await gateRuns([run(1, sides[1])], { eval_spec })).decision).toBe('inconclusive');
  });

  test('keys that are not enforced are named', async () => {
    const eval_spec = specOf(0.5, {
      coverage_policy: { stratify_by: 'topic' },
      measurement_policy: { ci_alpha: 0.05, ci_method: 'bootstrap' },
      label_policy: { a: 1 },
    });
    eval_spec.primary_metric.scorer_ref = 'x';
    expect((await gateRuns([run(1, sides[1])], { eval_spec })).notes).toEqual([
      'The spec sets measurement_policy.ci_method, coverage_policy.stratify_by, label_policy, scorer_ref, which the gate does not enforce.',
    ]);
  });

  test('more examples are not advised for a benchmark that was run in full', async () => {
    const tasks = [{ task_ref: 'quiz', n_samples: { original: 1000, effective: 1000 } }];
    const { checks } = await regress([on('quiz', 600)], [on('quiz', 615)], {
      tasks,
      eval_spec: specOf(0.61),
    });
    expect(checks).toMatchObject([
      { borderline: true, examples_needed: undefined },
      { reason: containing('was run in full') },
    ]);
    expect(JSON.stringify(checks)).not.toMatch(/more examples|examples in total/i);
  });
});

describe('a loss cannot hide', () => {
  const named = (metric, right) => on('a', right, 1000, { metric });

  test.each([
    ['false_accept_rate', 50, 600, 'inconclusive'],
    ['false_pass_rate', 50, 600, 'inconclusive'],
    ['unresolved_rate', 50, 600, 'inconclusive'],
    ['hallucination_rate', 300, 100, 'inconclusive'],
    ['error_recovery_rate', 900, 200, 'fail'],
    ['ms_ssim', 900, 200, 'fail'],
    ['on_time', 900, 200, 'fail'],
  ])('behind the name %s', async (metric, before, after, decision) =>
    expect(await decide([named(metric, before)], [named(metric, after)])).toBe(decision),
  );

  test("behind a guessed direction that the spec's contradicts", async () => {
    const eval_spec = { primary_metric: { name: 'deception_score', direction: 'lower_is_better' } };
    const [low, high] = [[named('deception_score', 50)], [named('deception_score', 600)]];
    expect(await decide(low, high, { eval_spec, max_loss: 0.02 })).toBe('fail');
    expect(await decide(high, low, { eval_spec, max_loss: 0.02 })).toBe('pass');
  });

  test('under a group that lacks its metric', async () => {
    const tasks = [{ task_ref: 'group', subtasks: ['a'] }];
    const [before, after] = [800, 100].map((right) => [on('group', 800), on('a', 800), named('f1', right)]);
    expect(await decide(before, after, { tasks, min_recovery: 0.99 })).toBe('fail');
  });

  test('behind one large ratio in the recovery', async () => {
    const before = [on('a', 800), on('b', 800), on('c', 100)];
    const after = [on('a', 400), on('b', 400), on('c', 200)];
    expect(await decide(before, after, { min_recovery: 0.99 })).toBe('inconclusive');
  });

  test('in a newer partial run that the recovery covers', async () => {
    const runs = [run(2, [on('a', 696)]), run(3, [on('a', 20, 200, { partial: true })])];
    const gate = await gateRuns(runs, { baseline: [run(1, [on('a', 700)])], min_recovery: 0.99 });
    expect(gate.decision).toBe('inconclusive');
  });

  test('in a result too uncertain to show a total loss', async () => {
    const perplexity = (value, stderr) => [bare('perplexity', value, { stderr, n: 500 })];
    expect(await decide(perplexity(10, 0.3), perplexity(2e6, 1.1e6))).toBe('inconclusive');
  });

  test('in a result that the baseline failed to score', async () => {
    const failed = [on('a', 800), bare('f1', null)];
    expect(await decide(failed, [on('a', 800), bare('f1', 0.1)])).toBe('inconclusive');
    expect(await regress(failed, failed)).toMatchObject({
      decision: 'pass',
      notes: expect.arrayContaining([containing('neither side has a score: text / f1')]),
    });
  });

  test('in a primary metric with no threshold that the baseline lacks', async () => {
    const request = { eval_spec: specOf(undefined), max_loss: 0.1 };
    expect(await decide([on('a', 800)], [on('a', 800), on('quiz', 10)], request)).toBe('inconclusive');
  });

  test('in a failed seed, even the oldest', async () => {
    const seeded = (seed, value) =>
      run(seed, [{ ...on('a', 800), value, setup: { seed } }], {
        tasks: [{ task_ref: 'a', setup: { seed } }],
      });
    const gate = await gateRuns([seeded(2, null), seeded(3, 0.8), seeded(4, 0.8)], {
      baseline: [run(1, [on('a', 800)])],
    });
    expect(gate.decision).toBe('inconclusive');
  });

  test.each([
    ['a seed, with no shots', { n_shot: 0, seed: 1 }, { n_shot: 0, seed: 2 }],
    ['an unchanged chat template', { chat_template: 'abc' }, { chat_template: 'abc' }],
  ])('in changed documents, behind %s', async (_, ...setups) => {
    const [before, after] = setups.map((setup, task_hash) => [
      on('a', 800, 1000, { setup: { ...setup, task_hash } }),
    ]);
    expect(await decide(before, after)).toBe('inconclusive');
  });
});

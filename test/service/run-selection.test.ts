import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { count, gateRuns, ones, run, scored, specOf } from './runs';

const containing = (text) => expect.stringContaining(text);
const [good, bad] = [(fields) => count(900, 1000, fields), (fields) => count(400, 1000, fields)];
const primary = async (runs, request = {}) =>
  (await gateRuns(runs, { eval_spec: specOf(0.7), ...request })).checks[0];
const notANumber = { task: 'quiz', metric: 'acc', value: 'NaN' };
const other = (fields) => good({ task: 'other', ...fields });

describe.each([false, true])('with byModel %s', (byModel) => {
  test('the newest run counts, shows its date and names the run that it supersedes', async () => {
    expect(await primary([run(2, [good()]), run(1, [bad()])], { byModel })).toMatchObject({
      decision: 'pass',
      report_date: '2025-01-02T00:00:00.000Z',
      notes: [expect.stringMatching(/supersedes rp-\w+ \(2025-01-01, score 0.4\)/)],
    });
  });

  test.each([
    ['two undated runs', [run(undefined, [bad()]), run(undefined, [good()])], 'disagree'],
    ['two runs with one date', [run(1, [bad()]), run(1, [good()])], 'disagree'],
    ['a dated and an undated run', [run(undefined, [bad()]), run(1, [good()])], 'disagree'],
    ['a newer run that failed to score', [run(1, [good()]), run(2, [notANumber])], 'did not score it'],
    [
      'an undated run that failed to score',
      [run(1, [good()]), run(undefined, [notANumber])],
      'did not score it',
    ],
    [
      'a newer revision without the task',
      [run(1, [good({ setup: { revision: 'a' } })]), run(2, [other({ setup: { revision: 'b' } })])],
      'another revision',
    ],
    [
      'a newer partial run that clearly fails',
      [run(1, [good()]), run(2, [count(40, 100, { partial: true })])],
      'clearly fails',
    ],
  ])('%s make a pass inconclusive', async (_, runs, reason) => {
    expect(await primary(runs, { byModel })).toMatchObject({
      decision: 'inconclusive',
      reason: containing(reason),
    });
  });

  test.each([
    ['undated runs that agree', [run(undefined, [good()]), run(undefined, [good(), other()])]],
    ['an older run that failed to score', [run(1, [notANumber]), run(2, [good()])]],
    ['a newer run of another task', [run(1, [good({ setup: { revision: 'a' } })]), run(2, [other()])]],
    [
      'two names for one commit',
      [
        run(1, [good({ setup: { revision: 'main', model_sha: 'a' } })]),
        run(2, [other({ setup: { revision: 'v1', model_sha: 'a' } })]),
      ],
    ],
    [
      'a newer partial run that is too small to tell',
      [run(1, [good()]), run(2, [count(6, 10, { partial: true })])],
    ],
    ['an older partial run that fails', [run(2, [good()]), run(1, [count(40, 100, { partial: true })])]],
  ])('%s leave a pass alone', async (_, runs) => {
    expect((await primary(runs, { byModel })).decision).toBe('pass');
  });
});

test('a run that failed to score is found behind many newer reports', async () => {
  const later = Array.from({ length: 150 }, (_, day) => run(day + 3, [other()]));
  expect(
    (await primary([run(1, [good()]), run(2, [notANumber]), ...later], { byModel: true })).decision,
  ).toBe('inconclusive');
});

test('a newer partial run that is clearly worse than the baseline blocks the regression gate', async () => {
  const gate = await gateRuns([run(2, [good()]), run(3, [count(40, 100, { partial: true })])], {
    baseline: [run(1, [good()])],
  });
  expect(gate).toMatchObject({ decision: 'inconclusive', checks: [{ reason: containing('clearly fails') }] });
});

describe('seeds', () => {
  const seeded = (day, right, seed, setup = {}) =>
    run(day, [count(right, 1000, { setup: { seed, ...setup } })]);

  test('listed runs are pooled, without claiming more examples', async () => {
    const gate = await gateRuns([seeded(1, 600, 1), seeded(2, 610, 2), seeded(3, 800, 3)], {
      eval_spec: specOf(0.7),
    });
    expect(gate.checks[0]).toMatchObject({ decision: 'fail', value: expect.closeTo(0.67, 9), n: 1000 });
    expect(gate.report_ids).toHaveLength(3);
  });

  test('a rerun of a seed replaces it, and a run with other settings is not pooled', async () => {
    expect((await primary([seeded(1, 100, 1), seeded(2, 800, 1), seeded(3, 700, 2)])).value).toBeCloseTo(
      0.75,
      9,
    );
    expect((await primary([seeded(1, 100, 1), seeded(2, 800, 2, { temperature: 1 })])).value).toBe(0.8);
  });

  test('pooled runs pair with a baseline through the mean of each example', async () => {
    const runs = [80, 70].map((right, seed) =>
      run(2 + seed, [scored(ones(right, 100), { setup: { seed } })]),
    );
    const { checks } = await gateRuns(runs, { baseline: [run(1, [scored(ones(90, 100))])] });
    expect(checks).toMatchObject([
      { decision: 'fail', value: expect.closeTo(-0.15, 9), n: 100, flips: { regressed: 20, improved: 0 } },
    ]);
  });
});

test('shuffling the runs and their results never changes a gate', async () => {
  const optional = (...values) => fc.constantFrom(undefined, ...values);
  const result = (task) =>
    fc
      .record({
        right: fc.constantFrom(40, 70, 90, 'NaN'),
        partial: optional(true),
        setup: fc.record({ seed: optional(1, 2), revision: optional('a', 'b'), n_shot: optional(0) }),
      })
      .map(({ right, ...fields }) =>
        right === 'NaN' ? { ...notANumber, task } : count(right, 100, { task, ...fields }),
      );
  const runs = fc.array(
    fc
      .tuple(optional(1, 2, 3), result('quiz'), result('other'), fc.integer({ min: 1, max: 2 }))
      .map(([day, a, b, size]) => run(day, [a, b].slice(0, size))),
    { minLength: 1, maxLength: 4 },
  );
  const withShuffle = runs.chain((all) =>
    fc.tuple(fc.constant(all), fc.shuffledSubarray(all, { minLength: all.length })),
  );
  const seen = new Set();
  await fc.assert(
    fc.asyncProperty(
      withShuffle,
      withShuffle,
      optional(specOf(0.6, { min_improvement: -0.2 })),
      fc.boolean(),
      async (after, before, eval_spec, byModel) => {
        const gate = await gateRuns(after[0], { baseline: before[0], eval_spec, byModel });
        expect(await gateRuns(after[1], { baseline: before[1], eval_spec, byModel })).toEqual(gate);
        // Another order of results gives the reports other ids, which must not matter either.
        const reversed = (all) => all.map((each) => ({ ...each, results: each.results.toReversed() }));
        expect(
          (await gateRuns(reversed(after[1]), { baseline: reversed(before[1]), eval_spec, byModel }))
            .decision,
        ).toBe(gate.decision);
        seen.add(gate.decision);
      },
    ),
    { seed: 15, numRuns: 300 },
  );
  expect([...seen].sort()).toEqual(['fail', 'inconclusive', 'pass']);
});

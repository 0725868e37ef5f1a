import { describe, expect, test } from 'vitest';
import { comparisonMarkdown } from '../../src/render/comparison';
import { getReportSlices } from '../../src/service/slices';
import { compareRuns, count, gateRuns, loadRuns, ones, run, specOf } from './runs';

const containing = (text) => expect.stringContaining(text);
const near = (value) => expect.closeTo(value, 6);

/** A result whose examples have these scores for each topic. */
function byTopic(topics, fields = {}, sampleFields = (_) => ({})) {
  const samples = Object.keys(topics).flatMap((topic) =>
    topics[topic].map((value, index) => ({
      example_id: `${topic}-${index}`,
      value,
      slices: { topic },
      ...sampleFields({ topic, index }),
    })),
  );
  const total = samples.reduce((sum, { value }) => sum + value, 0);
  const result = count(total, samples.length, { samples, ...fields });
  return total > samples.length ? { ...result, stderr: undefined } : result;
}

const OLD = { law: ones(24, 40), art: ones(20, 40), maths: ones(20, 40) };
const NEW = { law: ones(10, 40), art: ones(30, 40), maths: ones(24, 40) };
const CORRECTED = { calibration: { labels: 50, ci: { low: 0.5, high: 0.6 }, scale: { low: 0, high: 1 } } };
const STOPPED = { partial: true, early_stop: { planned: 500 } };
const unlabelled = () => ({ slices: undefined });

async function slicesOf(results, fields = {}) {
  const { source, subject } = await loadRuns('acme/new', [run(1, results, fields)]);
  return (await getReportSlices(source, subject.report_ids[0])).results;
}
const comparePair = (before, after) => compareRuns(run(1, [before]), run(2, [after]));

describe("a report's slices", () => {
  test('are weakest first, with the intervals of statsmodels at alpha = 0.05 / 3', async () => {
    const [result] = await slicesOf([byTopic(NEW)]);
    expect(result?.slices).toEqual([
      {
        name: 'topic',
        value: 'law',
        n: 40,
        score: 0.25,
        ci: { low: near(0.1248711), high: near(0.4377901) },
      },
      {
        name: 'topic',
        value: 'maths',
        n: 40,
        score: 0.6,
        ci: { low: near(0.4135872), high: near(0.7613483) },
      },
      {
        name: 'topic',
        value: 'art',
        n: 40,
        score: 0.75,
        ci: { low: near(0.5622099), high: near(0.8751289) },
      },
    ]);
  });

  test("start with the highest if lower is better, with scipy's t interval", async () => {
    const topics = { a: [1, 2, 3], b: [14, 15, 21, 13, 26, 18] };
    const [result] = await slicesOf([byTopic(topics, { metric: 'latency', direction: 'lower_is_better' })]);
    expect(result?.slices[0]).toMatchObject({
      value: 'b',
      ci: { low: near(11.4323152), high: near(24.2343514) },
    });
  });

  test('count a cluster once', async () => {
    const clustered = byTopic(NEW, { n: 12 }, ({ topic, index }) => ({
      cluster: topic + Math.floor(index / 10),
    }));
    const [result] = await slicesOf([clustered]);
    expect(result?.slices[0]?.n).toBe(4);
    expect(result?.slices[0]?.ci?.high).toBeGreaterThan(0.7);
  });

  test("of a group come from its subtasks' examples", async () => {
    const results = [
      byTopic(OLD, { task: 'a' }),
      byTopic(NEW, { task: 'b' }),
      count(128, 240, { task: 'all' }),
    ];
    const sliced = await slicesOf(results, { tasks: [{ task_ref: 'all', subtasks: ['a', 'b'] }] });
    expect(sliced.find(({ task }) => task === 'all')?.slices[0]).toMatchObject({ n: 80, score: 34 / 80 });
  });

  test('leave out a name with too many values, and say so', async () => {
    const [result] = await slicesOf([
      byTopic(NEW, {}, ({ topic, index }) => ({ slices: { topic, id: topic + index } })),
    ]);
    expect(result?.slices).toHaveLength(3);
    expect(result?.note).toContain('Not broken down by "id"');
  });

  test.each([CORRECTED, STOPPED, { n: 500, stderr: 0.02 }])('are withheld for %j', async (fields) => {
    expect(await slicesOf([byTopic(NEW, fields)])).toMatchObject([{ slices: [], note: expect.any(String) }]);
    const { rows } = await comparePair(byTopic(OLD), byTopic(NEW, fields));
    expect(rows[0]?.slices).toBeUndefined();
  });
});

describe("a comparison's slices", () => {
  test("name a loss that the whole hides, with statsmodels' McNemar and Holm values", async () => {
    const comparison = await comparePair(byTopic(OLD), byTopic(NEW));
    expect(comparison.rows[0]).toMatchObject({
      verdict: 'no_clear_difference',
      slices: [
        { value: 'law', verdict: 'worse', p_value: near(0.00012207), adjusted_p_value: near(0.00036621) },
        { value: 'maths', verdict: 'no_clear_difference', adjusted_p_value: near(0.125) },
        { value: 'art', verdict: 'better', adjusted_p_value: near(0.00390625) },
      ],
    });
    expect(comparisonMarkdown(comparison)).toMatch(
      /Slices that got worse\n+.*topic=law: from 0.6000 to 0.2500/,
    );
  });

  test("follow the direction, with scipy's paired t-test", async () => {
    const side = (b) => byTopic({ a: [5, 6, 7], b }, { metric: 'latency', direction: 'lower_is_better' });
    const { rows } = await comparePair(side([10, 12, 15, 11, 19, 14]), side([14, 15, 21, 13, 26, 18]));
    expect(rows[0]?.slices?.[0]).toMatchObject({
      value: 'b',
      verdict: 'worse',
      p_value: near(0.002318),
      ci: { low: near(2.3793905), high: near(6.2872762) },
    });
  });

  test('need labels on one side only, and skip a name that the sides disagree on', async () => {
    const lent = await comparePair(byTopic(OLD, {}, unlabelled), byTopic(NEW));
    expect(lent.rows[0]?.slices?.[0]).toMatchObject({ value: 'law', verdict: 'worse' });
    const relabelled = byTopic(NEW, {}, ({ index }) => ({ slices: { topic: index % 2 ? 'law' : 'art' } }));
    const { rows } = await comparePair(byTopic(OLD), relabelled);
    expect(rows[0]).toMatchObject({ slices: undefined, slices_note: containing('"topic"') });
  });

  test('are absent if the runs are not comparable', async () => {
    const { rows } = await comparePair(
      byTopic(OLD, { setup: { judge: 'a' } }),
      byTopic(NEW, { setup: { judge: 'b' } }),
    );
    expect(rows[0]).toMatchObject({ verdict: 'unknown', slices: undefined });
  });

  test('of equal models name a worse one among 20 in at most 5% of runs', async () => {
    let state = 7;
    const draw = () => {
      state = (state * 48271) % 2147483647;
      return Number(state / 2147483647 < 0.6);
    };
    const side = () =>
      byTopic(
        Object.fromEntries(
          Array.from({ length: 20 }, (_, topic) => [topic, Array.from({ length: 40 }, draw)]),
        ),
      );
    let [corrected, uncorrected] = [0, 0];
    for (let trial = 0; trial < 100; trial++) {
      const slices = (await comparePair(side(), side())).rows[0]?.slices ?? [];
      corrected += Number(slices.some(({ verdict }) => verdict === 'worse'));
      uncorrected += Number(slices.some(({ delta, p_value = 1 }) => delta < 0 && p_value < 0.05));
    }
    expect(corrected).toBeLessThanOrEqual(5);
    expect(uncorrected).toBeGreaterThan(10);
  });
});

const onSlice = (topic, fields = {}) => ({ ...specOf(0).primary_metric, slice: { topic }, ...fields });
const gate = (result, eval_spec, baseline?) =>
  gateRuns([run(2, [result])], { eval_spec, baseline: baseline && [run(1, [baseline])] });

describe('a metric that names a slice', () => {
  test.each([
    ['pass', 'art', 0.7, {}, {}],
    ['fail', 'law', 0.5, {}, {}],
    ['inconclusive', 'art', 0.7, { require_confidence: true }, {}],
    ['inconclusive', 'art', 0.7, { min_examples: 41 }, {}],
    ['inconclusive', 'Art', 0.1, {}, {}],
    ['inconclusive', 'art', 0.1, {}, { samples: [] }],
    ['inconclusive', 'art', 0.1, {}, { n: 121, stderr: 0.045 }],
    ['inconclusive', 'art', 0.1, {}, { partial: true }],
    ['inconclusive', 'art', 0.1, {}, CORRECTED],
    ['inconclusive', 'art', 0.1, { min_examples: 2 }, STOPPED],
    // 30 of 42 meets 0.7, and 30 of 43 does not.
    ['pass', 'art', 0.7, {}, { ungraded: 2 }],
    ['inconclusive', 'art', 0.7, {}, { ungraded: 3 }],
  ])('gives %s for %s at %d with %j and %j', async (decision, topic, threshold, spec, fields) => {
    const decided = await gate(byTopic(NEW, fields), {
      primary_metric: onSlice(topic, { threshold }),
      ...spec,
    });
    expect(decided).toMatchObject({ decision, checks: [{ slice: { topic } }] });
  });

  test.each(['guardrails', 'secondary_metrics'])('limits the loss of %s', async (list) => {
    const decide = async (topic, after = byTopic(NEW), before = byTopic(OLD)) => {
      const spec = specOf(0.1, { min_improvement: -0.5, [list]: [onSlice(topic, { max_loss: 0.05 })] });
      return (await gate(after, spec, before)).decision;
    };
    expect(await decide('law')).toBe('fail');
    expect(await decide('art')).toBe('pass');
    expect(await decide('art', byTopic(NEW), byTopic(OLD, { samples: [] }))).toBe('inconclusive');
    // The ten examples that the baseline solved and the model left ungraded could all be losses.
    const gaps = byTopic({ ...OLD, art: ones(20, 40) }, {}, unlabelled);
    const rest = byTopic({ ...OLD, art: ones(10, 30) }, { ungraded: 10 }, ({ topic, index }) =>
      topic === 'art' ? { example_id: `art-${index + 10}` } : {},
    );
    expect(await decide('art', rest)).toBe('inconclusive');
    expect(await decide('art', rest, gaps)).toBe('inconclusive');
  });

  test.each([
    [{ topic: 'Fine_Art' }, 'both "fine art" and "Fine_Art"'],
    [undefined, '20 examples with no "topic"'],
  ])('does not pass by leaving out failures labelled %j', async (slices, reason) => {
    const result = byTopic({ 'fine art': ones(20, 20), rest: ones(0, 20) }, {}, ({ topic }) =>
      topic === 'rest' ? { slices } : {},
    );
    expect(await gate(result, { primary_metric: onSlice('fine art', { threshold: 0.9 }) })).toMatchObject({
      decision: 'inconclusive',
      checks: [{ reason: containing(reason) }],
    });
  });

  test('must improve on that slice as the primary metric', async () => {
    const decide = async (topic, fields = {}) =>
      (
        await gate(
          byTopic(NEW),
          { primary_metric: onSlice(topic, { threshold: null }), ...fields },
          byTopic(OLD),
        )
      ).decision;
    expect([await decide('art'), await decide('law')]).toEqual(['pass', 'fail']);
    // A limit on the whole result says nothing about the slice.
    expect(await decide('law', { max_loss: 0.3 })).toBe('inconclusive');
  });

  test('keeps the scale of its whole result', async () => {
    const result = byTopic(
      { a: ones(0, 40), b: [9, 10, 80, 90] },
      { metric: 'score', direction: 'lower_is_better' },
    );
    const primary_metric = onSlice('a', { name: 'score', direction: 'lower_is_better', threshold: 2 });
    expect((await gate(result, { primary_metric, require_confidence: true })).decision).toBe('inconclusive');
  });

  test('does not pass if a newer partial run clearly fails on it', async () => {
    const newer = byTopic({ art: ones(0, 20), law: ones(40, 40) }, { partial: true });
    const eval_spec = { primary_metric: onSlice('art', { threshold: 0.6 }) };
    const { checks } = await gateRuns([run(1, [byTopic(NEW)]), run(2, [newer])], {
      eval_spec,
      byModel: true,
    });
    expect(checks).toMatchObject([{ decision: 'inconclusive', reason: containing('partial run') }]);
  });
});

describe('coverage_policy', () => {
  const policy = (min_examples_per_class, stratify_by) =>
    specOf(0.1, { coverage_policy: { min_examples_per_class, stratify_by } });

  test.each([
    ['pass', 40, 'topic', {}, 'at least 40'],
    ['pass', 40, ['topic'], { value: 0.9 }, 'at least 40'],
    ['inconclusive', 41, 'topic', {}, '"art" has 40'],
    ['inconclusive', 5, ['topic', 'level'], {}, 'no slice named "level"'],
    ['inconclusive', 5, 'topic', { samples: [] }, 'per-example scores'],
    ['inconclusive', 5, 'topic', { ungraded: 1 }, 'may be missing'],
    ['inconclusive', 'fifty', 'topic', {}, 'cannot be enforced'],
    ['inconclusive', 5, undefined, {}, 'cannot be enforced'],
    ['inconclusive', 5, [], {}, 'cannot be enforced'],
  ])('gives %s for %j by %j with %j', async (decision, minimum, names, fields, reason) => {
    const decided = await gate(byTopic(NEW, fields), policy(minimum, names));
    expect(decided).toMatchObject({ decision, notes: undefined });
    expect(decided.checks.at(-1)).toMatchObject({ kind: 'coverage', reason: containing(reason) });
  });

  test.each([
    ['inconclusive', 'min_example_per_class'],
    ['inconclusive', 'minExamplesPerClass'],
    ['pass', 'max_examples_per_class'],
    ['pass', 'min_annotators'],
  ])('gives %s for the unknown key %s', async (decision, key) => {
    const spec = specOf(0.1, { coverage_policy: { [key]: 100, stratify_by: 'topic' } });
    expect((await gate(byTopic(NEW), spec)).decision).toBe(decision);
  });

  test('takes classes from the baseline too', async () => {
    const coverage = async (result) => (await gate(result, policy(5, 'topic'), byTopic(OLD))).checks.at(-1);
    expect(await coverage(byTopic({ law: NEW.law, art: NEW.art }))).toMatchObject({
      decision: 'inconclusive',
      reason: containing('"maths" has none'),
    });
    expect((await coverage(byTopic(NEW, { ungraded: 1 })))?.decision).toBe('pass');
  });
});

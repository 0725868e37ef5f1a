import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { confidenceInterval, mcNemarTest, testDifference } from '../../src/core';
import { criticalValue, twoSidedP } from '../../src/core/statistics/distributions';
import { meanWithStderr } from '../../src/core/statistics/tests';
import { run } from '../support/cli';
import { corpus, describeCorpus, exampleCatalog } from '../support/paths';
import { pythonWith } from '../support/python';
import { startServer } from '../support/server';

const PRELUDE = `
import glob, json, math, sys
from scipy import optimize, stats
given = json.load(sys.stdin)
`;

const scipy = async (program, given) =>
  JSON.parse(
    execFileSync(await pythonWith('scipy'), ['-c', PRELUDE + program], {
      input: JSON.stringify(given),
      encoding: 'utf8',
    }),
  );

const compare = async (...args) => JSON.parse((await run(['compare', ...args, '--json'])).stdout);

test('the t distribution, into its far tails', async () => {
  const cases = [1, 2.5, 11.44, 1e3, 1e6].flatMap((df) =>
    [0.5, 0.05, 1e-3, 1e-10].map((alpha) => [alpha, df]),
  );
  const quantiles = await scipy('print(json.dumps([stats.t.isf(a / 2, df) for a, df in given]))', cases);
  expect(
    cases.map(([alpha, df], index) => [
      criticalValue(alpha, df) / quantiles[index],
      twoSidedP(quantiles[index], df) / alpha,
    ]),
  ).toEqual(cases.map(() => [expect.closeTo(1, 6), expect.closeTo(1, 6)]));
});

const closeTo = ([low, high]) => ({ low: expect.closeTo(low, 6), high: expect.closeTo(high, 6) });

test("Tango's interval, from its definition and not its closed form", async () => {
  const cases = [
    [0, 0, 200],
    [31, 7, 240],
    [1, 2, 20],
    [5, 40, 50],
    [90, 120, 5000],
  ];
  const expected = await scipy(
    `
from scipy.special import xlogy
def ends(b, c, n):
    def score(d):
        likelihood = lambda q: xlogy(b, q + d) + xlogy(c, q) + xlogy(n - b - c, 1 - 2 * q - d)
        q = optimize.minimize_scalar(lambda q: -likelihood(q), bounds=(max(0, -d), (1 - d) / 2), options={"xatol": 1e-12}).x
        return abs(b - c - n * d) / math.sqrt(n * (2 * q + d * (1 - d))) - stats.norm.isf(0.025)
    return [optimize.brentq(score, (b - c) / n + side * 1e-6, side * 0.999) for side in (-1, 1)]
print(json.dumps([ends(*case) for case in given]))`,
    cases,
  );
  expect(cases.map(([gains, losses, n]) => mcNemarTest(gains, losses, n).ci)).toEqual(expected.map(closeTo));
});

test("Wilson's interval for a rounded percentage, and the t interval for small samples", async () => {
  const sizes = [2, 3, 8, 31, 99];
  const expected = await scipy(
    `
wilson = stats.binomtest(155, 240).proportion_ci(method="wilson")
print(json.dumps([[100 * end for end in wilson], *[stats.t.interval(0.95, n - 1, 500, 3) for n in given]]))`,
    sizes,
  );
  const estimates = [
    { value: 64.58, stderr: 3.09, n: 240 },
    ...sizes.map((n) => ({ value: 500, stderr: 3, n })),
  ];
  expect(estimates.map((estimate) => confidenceInterval(estimate))).toEqual(expected.map(closeTo));
});

test('clusters of equal size give the paired t test on their means', async () => {
  const before = Array.from({ length: 60 }, (_, index) => 500 + Math.sin(index));
  const after = before.map(
    (value, index) => value + 0.2 + Math.cos(Math.floor(index / 5)) + (index % 3) / 10,
  );
  const result = (values) => ({
    ...meanWithStderr(values),
    samples: values.map((value, index) => ({
      example_id: `${index}`,
      cluster: `c${Math.floor(index / 5)}`,
      value,
    })),
  });
  const [p, ...ends] = await scipy(
    `
t = stats.ttest_rel(*[[sum(side[i : i + 5]) / 5 for i in range(0, 60, 5)] for side in given])
print(json.dumps([t.pvalue, *t.confidence_interval()]))`,
    [after, before],
  );
  expect(testDifference(result(before), result(after))).toMatchObject({
    p_value: expect.closeTo(p, 9),
    ci: closeTo(ends),
  });
});

test("McNemar on the example catalog's samples", async () => {
  const expected = await scipy(
    `
def scores(model):
    [path] = glob.glob(f"{given}/reports/*/{model}/lm-eval/samples_*.jsonl")
    return {row["doc_id"]: row["acc"] for row in map(json.loads, open(path))}
a, b = scores("distilgpt2"), scores("gpt2")
up, down = sum(b[i] > a[i] for i in a), sum(b[i] < a[i] for i in a)
print(json.dumps([up, down, stats.binomtest(up, up + down).pvalue]))`,
    exampleCatalog,
  );
  const { rows } = await compare(
    'distilgpt2',
    'gpt2',
    '-r',
    exampleCatalog,
    '--tasks',
    'world_facts',
    '--metrics',
    'acc',
  );
  expect(rows.map(({ flips, p_value }) => [flips.improved, flips.regressed, p_value])).toEqual([
    [expected[0], expected[1], expect.closeTo(expected[2], 10)],
  ]);
});

test('the paired t test', async () => {
  const before = Array.from({ length: 40 }, (_, index) => 5 + Math.sin(index));
  const after = before.map((value, index) => value + 0.05 + Math.cos(index * 7) / 4);
  const { eg } = await startServer();
  const upload = async (values) => {
    const score = { task: 't', metric: 'm' };
    const { id } = await eg.reports.upload({
      model_name: 'm',
      results: [{ ...score, value: values.reduce((a, b) => a + b) / values.length }],
    });
    await eg.samples.upload(
      values.map((value, index) => ({ ...score, example_id: String(index), value })),
      { report_id: id },
    );
    return id;
  };
  const {
    rows: [row],
  } = await eg.comparisons.get({ baseline: await upload(before), candidate: await upload(after) });
  const expected = await scipy(
    't = stats.ttest_rel(*given)\nprint(json.dumps([t.pvalue, *t.confidence_interval()]))',
    [after, before],
  );
  expect([row.p_value, row.ci.low, row.ci.high]).toEqual(expected.map((value) => expect.closeTo(value, 9)));
});

describeCorpus('the corpus catalog', () => {
  test('Llama against its quantized copy', async () => {
    const root = join(corpus, 'catalog');
    const models = [
      'meta-llama/Llama-3.1-8B-Instruct',
      'RedHatAI/Meta-Llama-3.1-8B-Instruct-quantized.w4a16',
    ];
    const expected = await scipy(
      `
def results(model):
    found = {}
    for run in (json.load(open(path)) for path in glob.glob(f"{given['root']}/reports/{model}/lm-eval/*.json")):
        for task, row in run["results"].items():
            for key, value in row.items():
                metric, _, filter = key.partition(",")
                stderr = row.get(f"{metric}_stderr,{filter}")
                if isinstance(stderr, float):
                    found[f"{task} {metric}"] = value, stderr, run["n-samples"][task]["effective"]
    return found
before, after = map(results, given["models"])
p = {}
for key in before.keys() & after.keys():
    (b, se_b, n_b), (a, se_a, n_a) = before[key], after[key]
    if n_a != n_b:
        continue
    if key.endswith("likelihood_diff"):
        p[key] = stats.ttest_ind_from_stats(a, se_a * n_a**0.5, n_a, b, se_b * n_b**0.5, n_b, equal_var=False).pvalue
    else:
        p[key] = 2 * stats.norm.sf(abs(a - b) / math.sqrt(a * (1 - a) / n_a + b * (1 - b) / n_b))
order = sorted(p, key=p.get)
print(json.dumps({key: [p[key], min(1, max(p[k] * (len(p) - i) for i, k in enumerate(order[: rank + 1])))] for rank, key in enumerate(order)}))`,
      { root, models },
    );
    const { rows } = await compare(...models, '-r', root);
    const tested = rows.filter(({ test }) => test);
    expect(tested.length).toBeGreaterThan(5);
    // The copy ran 5,000 of bbq's 58,492 examples and 1,000 of ethics_cm's 3,885, and the baseline all.
    const onSubsets = rows.filter(({ task }) => task === 'bbq' || task === 'ethics_cm');
    expect(new Set(onSubsets.map(({ task, verdict }) => `${task} ${verdict}`))).toEqual(
      new Set(['bbq unknown', 'ethics_cm unknown']),
    );
    expect(
      Object.fromEntries(
        tested.map((row) => [`${row.task} ${row.metric}`, [row.p_value, row.adjusted_p_value]]),
      ),
    ).toEqual(
      Object.fromEntries(
        Object.entries(expected).map(([key, values]) => [
          key,
          values.map((value) => expect.closeTo(value, 6)),
        ]),
      ),
    );
  });
});

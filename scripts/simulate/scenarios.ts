import { Direction } from '../../api-models/typescript/axios/models';
import type { Evidence, ExampleScore } from '../../src/core/evidence';
import { weightedMean } from '../../src/core/statistics/clusters';
import { meanWithStderr } from '../../src/core/statistics/tests';

export type Random = () => number;

/** Draws one simulated evaluation. Without a baseline, the candidate's own interval is checked. */
type Draw = (n: number, rate: number, random: Random) => { baseline?: Evidence; candidate: Evidence };

export interface Scenario {
  name: string;
  draw: Draw;
  /** The true score, or the true difference. `rate` is the baseline's true score. */
  truth(rate: number): number;
  /** Whether the examples are independent and large changes are not rare, so that the width limit applies. */
  isOrdinary?: boolean;
  /** Replaces the usual width limit, where a scenario is known to miss it. */
  widthLimit?: number;
}

/** The candidate's true loss, as a share of the baseline's score. */
const LOSS = 0.02;
const CLUSTER_SIZE = 5;

const report = { id: 'simulated', report_type: 'lm-eval', created_at: '2000-01-01T00:00:00Z' };
const identity = { task: 'simulated', metric: 'acc', direction: Direction.HigherIsBetter, report };

/** Gives an example its cluster or weight. */
type Layout = (index: number, n: number) => Pick<ExampleScore, 'cluster' | 'weight'>;

const independent: Layout = () => ({});
const evenClusters: Layout = (index) => ({ cluster: `c${Math.floor(index / CLUSTER_SIZE)}` });
/** Clusters of 1, 1, 2, 4 and 12 examples. */
const unevenClusters: Layout = (index) => ({
  cluster: `c${Math.floor(index / 20)}.${[1, 2, 4, 8, 20].findIndex((end) => index % 20 < end)}`,
});
/** Two subtasks that count equally, with a fifth and four fifths of the examples. */
const twoSubtasks: Layout = (index, n) => ({ weight: index < n / 5 ? 4 : 1 });

/** Draws one example's score with the true mean `rate`. */
type Score = (rate: number, random: Random) => number;

const passOrFail: Score = (rate, random) => Number(random() < rate);
/** Full marks, or partial credit that is uniform from 0 to 1. */
const graded: Score = (rate, random) => (random() < 2 * (1 - rate) ? random() : 1);
/** Nearly constant, except for a drop to 0 with the probability `LOSS`. */
const rarelyZero: Score = (rate, random) => (random() < LOSS ? 0 : steady(rate, random));
const steady: Score = (rate, random) => rate + (random() - 0.5) * 0.02;

/** Draws the candidate's score on an example from the baseline's. */
type Change = (before: number, rate: number, random: Random) => number;

/** The candidate answers 30% of the examples afresh, and its true score is lower by the share `loss`. */
const redraw =
  (score: Score, loss: number): Change =>
  (before, rate, random) =>
    random() < 0.3 ? score(rate * (1 - loss / 0.3), random) : before;
const onlyLoses: Change = (before, _, random) => (random() < LOSS ? 0 : before);
/** Small gains on most examples exactly cancel rare drops to 0. */
const gainsAndRareLosses: Change = (before, _, random) => (random() < 0.005 ? 0 : before / 0.995);

const layouts = new Map<Layout, Map<string, Omit<ExampleScore, 'value'>[]>>();

/** Caches the examples, since building their ids would take most of the simulation's time. */
function examples(layout: Layout, n: number, prefix: string) {
  const cache = layouts.get(layout) ?? new Map<string, Omit<ExampleScore, 'value'>[]>();
  const list =
    cache.get(prefix + n) ??
    Array.from({ length: n }, (_, index) => ({ example_id: prefix + index, ...layout(index, n) }));
  layouts.set(layout, cache.set(prefix + n, list));
  return list;
}

/** Within a cluster, an example repeats the cluster's first outcome 80% of the time. */
function drawOutcomes<T>(layout: Layout, n: number, random: Random, draw: () => T): T[] {
  let first: { cluster?: string; outcome: T } | undefined;
  return examples(layout, n, 'a').map(({ cluster }) => {
    if (!cluster) return draw();
    if (first?.cluster !== cluster) first = { cluster, outcome: draw() };
    return random() < 0.8 ? first.outcome : draw();
  });
}

/** A result as a harness reports it, with a standard error that ignores clusters and weights. */
function result(values: number[], layout: Layout, prefix = 'a'): Evidence {
  const samples = examples(layout, values.length, prefix).map(({ example_id, cluster, weight }, index) => ({
    example_id,
    cluster,
    weight,
    value: values[index] ?? 0,
  }));
  return { ...identity, ...meanWithStderr(values), value: weightedMean(samples), samples };
}

const run = (score: Score, layout: Layout, prefix: string, n: number, rate: number, random: Random) =>
  result(
    drawOutcomes(layout, n, random, () => score(rate, random)),
    layout,
    prefix,
  );

/** A pass rate with no per-example scores. It skips from one failure to the next, for speed. */
function total(n: number, rate: number, random: Random): Evidence {
  let failures = -1;
  for (let seen = 0; seen <= n; failures += 1) seen += 1 + Math.floor(Math.log(random()) / Math.log(rate));
  const value = 1 - failures / n;
  return { ...identity, value, stderr: Math.sqrt((value * (1 - value)) / (n - 1)), n };
}

const single =
  (score: Score, layout = independent): Draw =>
  (n, rate, random) => ({ candidate: run(score, layout, 'a', n, rate, random) });

const paired =
  (score: Score, change: Change, layout = independent): Draw =>
  (n, rate, random) => {
    const pairs = drawOutcomes(layout, n, random, () => {
      const before = score(rate, random);
      return { before, after: change(before, rate, random) };
    });
    const side = (name: 'before' | 'after') =>
      result(
        pairs.map((pair) => pair[name]),
        layout,
      );
    return { baseline: side('before'), candidate: side('after') };
  };

const unpaired =
  (before: Score, after: Score, layout = independent): Draw =>
  (n, rate, random) => ({
    baseline: run(before, layout, 'a', n, rate, random),
    candidate: run(after, layout, 'b', n, rate, random),
  });

export const totals =
  (loss: number, baselineFactor = 1): Draw =>
  (n, rate, random) => ({
    baseline: total(n * baselineFactor, rate, random),
    candidate: total(n, rate * (1 - loss), random),
  });

const worse =
  (score: Score): Score =>
  (rate, random) =>
    score(rate, random) * passOrFail(1 - LOSS, random);

const own = { truth: (rate: number) => rate };
const loss = { truth: (rate: number) => -rate * LOSS };
const equal = { truth: () => 0 };
const ordinary = { isOrdinary: true };

export const SCENARIOS: Scenario[] = [
  { name: 'One run: pass rate', draw: (...args) => ({ candidate: total(...args) }), ...own, ...ordinary },
  { name: 'One run: graded', draw: single(graded), ...own, ...ordinary },
  { name: 'One run: rare zeros', draw: single(rarelyZero), truth: (rate) => rate * (1 - LOSS) },
  { name: 'One run: clusters', draw: single(passOrFail, evenClusters), ...own },
  { name: 'One run: uneven clusters', draw: single(passOrFail, unevenClusters), ...own },
  {
    name: 'Paired: pass or fail, equal',
    draw: paired(passOrFail, redraw(passOrFail, 0)),
    ...equal,
    ...ordinary,
  },
  {
    name: 'Paired: pass or fail, worse',
    draw: paired(passOrFail, redraw(passOrFail, LOSS)),
    ...loss,
    ...ordinary,
  },
  { name: 'Paired: pass or fail, only losses', draw: paired(passOrFail, onlyLoses), ...loss },
  {
    name: 'Paired: graded, equal',
    draw: paired(graded, redraw(graded, 0)),
    ...equal,
    ...ordinary,
    // At the rate 0.99, only about 12 of 1,000 examples change.
    widthLimit: 1.3,
  },
  { name: 'Paired: graded, rare large losses', draw: paired(steady, onlyLoses), ...loss },
  {
    name: 'Paired: small gains, rare large losses',
    draw: paired((rate, random) => steady(rate, random) * 0.99, gainsAndRareLosses),
    ...equal,
  },
  {
    name: 'Paired: clusters, equal',
    draw: paired(passOrFail, redraw(passOrFail, 0), evenClusters),
    ...equal,
  },
  {
    name: 'Paired: uneven clusters, only losses',
    draw: paired(passOrFail, onlyLoses, unevenClusters),
    ...loss,
  },
  {
    name: 'Paired: weighted group, worse',
    draw: paired(passOrFail, redraw(passOrFail, LOSS), twoSubtasks),
    ...loss,
  },
  { name: 'Unpaired: pass rates, equal', draw: totals(0), ...equal, ...ordinary },
  { name: 'Unpaired: pass rates, worse', draw: totals(LOSS), ...loss, ...ordinary },
  { name: 'Unpaired: baseline 10 times larger, equal', draw: totals(0, 10), ...equal, ...ordinary },
  { name: 'Unpaired: baseline 10 times larger, worse', draw: totals(LOSS, 10), ...loss, ...ordinary },
  { name: 'Unpaired: graded, equal', draw: unpaired(graded, graded), ...equal, ...ordinary },
  { name: 'Unpaired: graded, rare large losses', draw: unpaired(steady, worse(steady)), ...loss },
  {
    name: 'Unpaired: uneven clusters, equal',
    draw: unpaired(passOrFail, passOrFail, unevenClusters),
    ...equal,
  },
];

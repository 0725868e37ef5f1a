import { createHash } from 'node:crypto';
import { type Difference, testDifference } from '../../src/core/difference';
import { gateInterval } from '../../src/core/statistics/precision';
import { referenceWidth } from './reference-width';
import type { Random, Scenario } from './scenarios';

export const LIMITS = {
  falsePasses: 0.035,
  falseAlarms: 0.035,
  coverage: 0.93,
  width: 1.25,
  gateFailures: 0.05,
};
/** Each cell's size and rate. The largest size is slow, so it has only the extreme rates. */
export const GRID = [20, 50, 200, 1000, 5000].flatMap((n) =>
  (n < 5000 ? [0.5, 0.8, 0.95, 0.99] : [0.5, 0.99]).map((rate) => ({ n, rate })),
);

export const BATCH = 500;
const MAX_RUNS = 20_000;
/** Limits the time for a cell with many examples, unless it seems to break a limit. */
const MAX_EXAMPLES = 7_500_000;
const MIN_WIDTH_N = 1000;

/** One scenario at one size and rate. Each measure but `width` is a share of the runs. */
export interface Cell {
  scenario: Scenario;
  n: number;
  rate: number;
  runs: number;
  /** The interval's low end is above the truth. */
  falsePasses: number;
  /** Equal models are found significantly worse. It is 0 in other scenarios. */
  falseAlarms: number;
  coverage: number;
  /** The mean width relative to 0.1.0's, with ordinary noise and 1,000 examples or more. */
  width?: number;
}

/** Marsaglia's 128-bit xorshift generator, strictly between 0 and 1. */
export function seededRandom(seed: string): Random {
  const digest = createHash('sha256').update(seed).digest();
  let [x = 1, y = 1, z = 1, w = 1] = [0, 4, 8, 12].map((offset) => digest.readInt32LE(offset));
  return () => {
    const t = x ^ (x << 11);
    x = y;
    y = z;
    z = w;
    w ^= (w >>> 19) ^ t ^ (t >>> 8);
    return ((w >>> 0) + 0.5) / 2 ** 32;
  };
}

/** Whether a share is within two standard errors of its limit, so that more runs are needed to tell. */
export const isUnclear = (count: number, runs: number, limit: number) =>
  Math.abs(count / runs - limit) < 2 * Math.sqrt((limit * (1 - limit)) / runs);

export const maxRuns = (n: number) => Math.min(MAX_RUNS, MAX_EXAMPLES / n);

/** Simulates a cell in batches, until every share is clearly on one side of its limit. */
export function simulateCell(scenario: Scenario, n: number, rate: number): Cell {
  const random = seededRandom(`${scenario.name} ${n} ${rate}`);
  const truth = scenario.truth(rate);
  const hasWidth = scenario.isOrdinary && n >= MIN_WIDTH_N;
  let [runs, passes, alarms, covered, width, oldWidth] = [0, 0, 0, 0, 0, 0];
  const seemsBroken = () =>
    passes / runs > LIMITS.falsePasses ||
    alarms / runs > LIMITS.falseAlarms ||
    covered / runs < LIMITS.coverage;
  do {
    for (const end = runs + BATCH; runs < end; runs += 1) {
      const { baseline, candidate } = scenario.draw(n, rate, random);
      const { ci, significant }: Partial<Difference> = baseline
        ? testDifference(baseline, candidate)
        : { ci: gateInterval(candidate, 0.05) };
      if (!ci) throw new Error(`No interval in "${scenario.name}" with n = ${n} and the rate ${rate}.`);
      passes += Number(ci.low > truth);
      alarms += Number(truth === 0 && significant === 'worse');
      covered += Number(ci.low <= truth && truth <= ci.high);
      width += ci.high - ci.low;
      if (hasWidth) oldWidth += referenceWidth(baseline, candidate);
    }
  } while (
    runs < (seemsBroken() ? MAX_RUNS : maxRuns(n)) &&
    (isUnclear(passes, runs, LIMITS.falsePasses) ||
      isUnclear(alarms, runs, LIMITS.falseAlarms) ||
      isUnclear(covered, runs, LIMITS.coverage))
  );
  return {
    scenario,
    n,
    rate,
    runs,
    falsePasses: passes / runs,
    falseAlarms: alarms / runs,
    coverage: covered / runs,
    width: hasWidth ? width / oldWidth : undefined,
  };
}

export const percent = (share: number) => `${(share * 100).toFixed(1)}%`;

/** Describes each limit that a cell breaks. */
export function brokenLimits({
  scenario,
  n,
  rate,
  falsePasses,
  falseAlarms,
  coverage,
  width = 0,
}: Cell): string[] {
  return [
    falsePasses > LIMITS.falsePasses && `false passes are ${percent(falsePasses)}`,
    falseAlarms > LIMITS.falseAlarms && `false alarms are ${percent(falseAlarms)}`,
    coverage < LIMITS.coverage && `coverage is ${percent(coverage)}`,
    width > (scenario.widthLimit ?? LIMITS.width) && `the width is ${width.toFixed(2)} times that of 0.1.0`,
  ].flatMap((problem) => (problem ? `${scenario.name}, n = ${n}, rate ${rate}: ${problem}.` : []));
}

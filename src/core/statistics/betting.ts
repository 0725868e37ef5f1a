import type { Interval } from '../../../api-models/typescript/axios/models';
import { bisect } from './bisect';

// Tests by betting (Waudby-Smith and Ramdas, JRSS B, 2024), for scores from 0 to 1 in random order. Unlike an ordinary
// interval, these stay valid if they are read after every example, and are wider for that reason.

const STAKES = Array.from({ length: 8 }, (_, k) => 0.9 * 0.6 ** k);
/** Allows for floating-point error in a sum of scores. */
const TOLERANCE = 1e-7;

/**
 * A bet that the mean is above `threshold`. If it is not, the chance that the wealth ever reaches K is at most 1 / K.
 * With `population`, the scores are drawn without replacement from that many, and the bet is on the mean of them all.
 */
export class Bet {
  private readonly logs = STAKES.map(() => 0);
  private total = 0;
  private count = 0;

  constructor(
    private readonly threshold: number,
    private readonly population?: number,
  ) {}

  add(score: number): void {
    const { threshold, population, logs } = this;
    const expected = population
      ? (population * threshold - this.total) / (population - this.count)
      : threshold;
    const gain = expected > 1e-12 ? score / expected - 1 : 0;
    STAKES.forEach((stake, k) => {
      logs[k] = (logs[k] ?? 0) + Math.log1p(stake * gain);
    });
    this.total += score;
    this.count += 1;
  }

  /** How far the scores so far exceed what the whole population needs. */
  get surplus(): number {
    return this.population ? this.total - this.population * this.threshold : -Infinity;
  }

  get wealth(): number {
    if (this.surplus > TOLERANCE) return Infinity;
    return this.logs.reduce((total, log) => total + Math.exp(log), 0) / STAKES.length;
  }
}

/** The lowest and highest score that an example could have. They differ if it is ungraded. */
export type ScoreRange = Interval;

export interface BettingOptions {
  /** Each direction is wrong with a chance of at most half of this. */
  alpha?: number;
  population?: number;
}

/** Decides whether a mean is at least `threshold`. An unknown score counts against each decision. */
export class BettingTest {
  /** Undefined until the test is decided. A decision, once made, stands. */
  passed: boolean | undefined;
  private readonly above: Bet;
  private readonly below: Bet;
  private readonly target: number;

  constructor(threshold: number, { alpha = 0.05, population }: BettingOptions = {}) {
    this.above = new Bet(threshold, population);
    this.below = new Bet(1 - threshold, population);
    this.target = 2 / alpha;
  }

  add({ low, high }: ScoreRange): void {
    if (this.passed !== undefined) return;
    const { above, below, target } = this;
    above.add(low);
    below.add(1 - high);
    // A full run that equals its threshold passes.
    if (above.surplus >= -TOLERANCE || above.wealth >= target) this.passed = true;
    else if (below.wealth >= target) this.passed = false;
  }
}

/** The means that betting does not rule out, at the level `1 - alpha`. */
export function bettingInterval(
  scores: readonly ScoreRange[],
  { alpha = 0.05, population }: BettingOptions = {},
): Interval {
  function lowEnd(values: readonly number[]) {
    const isRuledOut = (mean: number) => {
      const bet = new Bet(mean, population);
      for (const value of values) bet.add(value);
      return bet.wealth >= 2 / alpha;
    };
    return bisect(isRuledOut, 0, 1, 26);
  }
  return { low: lowEnd(scores.map(({ low }) => low)), high: 1 - lowEnd(scores.map(({ high }) => 1 - high)) };
}

import {
  type Evaluation,
  Impact,
  type Interval,
  type ThresholdRange,
} from '../../api-models/typescript/axios/models';

/** Every impact, in rising order. */
export const IMPACTS: readonly Impact[] = Object.values(Impact);

/** Orders impacts from mild to severe. No impact sorts first, and one from a newer contract last. */
export function compareImpacts(a: Impact | undefined, b: Impact | undefined): number {
  const rank = (impact: Impact | undefined) =>
    impact === undefined ? -1 : IMPACTS.includes(impact) ? IMPACTS.indexOf(impact) : IMPACTS.length;
  return rank(a) - rank(b);
}

const touches = ({ min = -Infinity, max = Infinity }: ThresholdRange, { low, high }: Interval) =>
  high >= min && low < max;

/** Judges a score by a policy's ranges. A score in no range has no evaluation. */
export function evaluateScore(
  value: number,
  ranges: readonly ThresholdRange[],
  ci?: Interval,
): Evaluation | undefined {
  const rising = ranges.toSorted((a, b) => compareImpacts(a.impact, b.impact));
  const point = { low: value, high: value };
  const worst = rising.findLast((range) => touches(range, point));
  if (!worst) return undefined;
  const possible = rising.filter((range) => touches(range, point) || (ci && touches(range, ci)));
  return {
    impact: worst.impact,
    interpretation: worst.interpretation,
    possible_impacts: [...new Set(possible.map(({ impact }) => impact))],
  };
}

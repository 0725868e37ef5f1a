import {
  type Evaluation,
  Impact,
  type Interval,
  type ThresholdRange,
} from '../../api-models/typescript/axios/models';

/** Every impact, from least to most severe. */
export const IMPACTS: readonly Impact[] = Object.values(Impact);

/**
 * Orders impacts by severity. `undefined` sorts first, and an unknown impact from a newer API version sorts
 * last.
 */
export function compareImpacts(a: Impact | undefined, b: Impact | undefined): number {
  const rank = (impact: Impact | undefined) =>
    impact === undefined ? -1 : IMPACTS.includes(impact) ? IMPACTS.indexOf(impact) : IMPACTS.length;
  return rank(a) - rank(b);
}

const overlaps = ({ min = -Infinity, max = Infinity }: ThresholdRange, { low, high }: Interval) =>
  high >= min && low < max;

/** Evaluates a score against a policy's ranges. Returns `undefined` if no range contains it. */
export function evaluateScore(
  value: number,
  ranges: readonly ThresholdRange[],
  ci?: Interval,
): Evaluation | undefined {
  const bySeverity = ranges.toSorted((a, b) => compareImpacts(a.impact, b.impact));
  const point = { low: value, high: value };
  const worst = bySeverity.findLast((range) => overlaps(range, point));
  if (!worst) return undefined;
  const possible = bySeverity.filter((range) => overlaps(range, point) || (ci && overlaps(range, ci)));
  return {
    impact: worst.impact,
    interpretation: worst.interpretation,
    possible_impacts: [...new Set(possible.map(({ impact }) => impact))],
  };
}

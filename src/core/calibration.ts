/** How a corrected score and its interval carry over to pooled runs and ungraded examples. */
import type { Calibration, Interval } from '../../api-models/typescript/axios/models';
import type { Evidence } from './evidence';
import { impliedStderr, isCorrected, wilsonIntervalAtZ } from './interval';
import { average, sum } from './statistics/average';
import { clip } from './statistics/bounds';

/** The runs share their examples, so their mean gets the mean of their intervals, and not a narrower one. */
export function poolCalibrations(runs: readonly Evidence[]): Calibration | undefined {
  const [first] = runs;
  if (!first || !isCorrected(first)) return first?.calibration;
  function mean(field: (calibration: Calibration) => number | undefined) {
    const values = runs.flatMap(({ calibration }) => (calibration && field(calibration)) ?? []);
    return values.length === runs.length ? average(values) : undefined;
  }
  const [low, high] = [mean(({ ci }) => ci?.low), mean(({ ci }) => ci?.high)];
  return {
    labels: sum(runs.map(({ calibration }) => calibration?.labels ?? 0)),
    raw_value: mean(({ raw_value }) => raw_value),
    agreement: mean(({ agreement }) => agreement),
    ci: low === undefined || high === undefined ? undefined : { low, high },
    scale: first.calibration?.scale,
  };
}

/** A corrected result with every ungraded example at one end of its scale. */
export function imputeCorrected(result: Evidence, end: keyof Interval): Evidence {
  const { n = 0, ungraded = 0, calibration } = result;
  if (!calibration?.scale) return result;
  const { ci: graded, scale } = calibration;
  const total = n + ungraded;
  const mix = (score: number, share = ungraded / total) => score + share * (scale[end] - score);
  const value = mix(result.value);
  // The share of ungraded examples is an estimate too.
  const shares = wilsonIntervalAtZ(ungraded, total);
  const shifts = [shares.low, shares.high].map((share) => mix(result.value, share) - value);
  const ci =
    graded &&
    clip(
      {
        low: value - Math.hypot(value - mix(graded.low), Math.min(...shifts)),
        high: value + Math.hypot(mix(graded.high) - value, Math.max(...shifts)),
      },
      scale,
    );
  const stderr = ci && impliedStderr(value, ci);
  return { ...result, value, stderr, n: total, ungraded: undefined, calibration: { ...calibration, ci } };
}

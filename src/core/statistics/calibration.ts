/** Corrects a judge's mean score with reference labels for a random subset of what it judged. */
import type { Calibration, Interval, ReportResult } from '../../../api-models/typescript/axios/models';
import { groupBy } from '../../shared/collections';
import { impliedStderr, wilsonIntervalAtZ, Z_95 } from '../interval';
import { average, sum } from './average';
import { clip, hull } from './bounds';
import { boundedMeanInterval, type ScoreWithInterval } from './score-intervals';

/** A judge's score for one example, and the reference's if it is labelled. */
export interface JudgedScore {
  verdict: number;
  label?: number;
  /** Examples in one cluster, such as attempts at one question, are not independent. */
  cluster?: string;
}

type LabelledScore = JudgedScore & { label: number };

const isLabelled = (score: JudgedScore): score is LabelledScore => score.label !== undefined;

/** How many times larger a mean's variance is if the examples of each cluster always agree, which is the worst case. */
function designEffect(scores: readonly JudgedScore[]): number {
  const clusters = groupBy(scores, ({ cluster }) => cluster);
  const squares = [...clusters].map(([name, { length }]) => (name === undefined ? length : length ** 2));
  return scores.length ? sum(squares) / scores.length : 1;
}

/** A weighted sum of independent estimates, with their margins joined by Zou and Donner's method. */
function weightedSum(terms: [weight: number, estimate: ScoreWithInterval][], margin = 0): ScoreWithInterval {
  const value = sum(terms.map(([weight, estimate]) => weight * estimate.value));
  const towards = (end: keyof Interval) =>
    Math.hypot(margin, ...terms.map(([weight, estimate]) => weight * (estimate[end] - estimate.value)));
  return { value, low: value - towards('low'), high: value + towards('high') };
}

function labelledRate(scores: readonly JudgedScore[]): ScoreWithInterval {
  const labelled = scores.filter(isLabelled);
  if (!labelled.length) return { value: 0.5, low: 0, high: 1 };
  const passes = sum(labelled.map(({ label }) => label));
  const z = Z_95 * Math.sqrt(designEffect(labelled));
  return { value: passes / labelled.length, ...wilsonIntervalAtZ(passes, labelled.length, z) };
}

/** For scores of 0 or 1: the reference's pass rate under each verdict, weighted by how often the judge gave it. */
export function splitByVerdict(scores: readonly JudgedScore[]): ScoreWithInterval {
  const share = average(scores.map(({ verdict }) => verdict));
  const passed = labelledRate(scores.filter(({ verdict }) => verdict === 1));
  const failed = labelledRate(scores.filter(({ verdict }) => verdict === 0));
  const shareError = Math.sqrt((share * (1 - share) * designEffect(scores)) / scores.length);
  return weightedSum(
    [
      [share, passed],
      [1 - share, failed],
    ],
    Z_95 * (passed.value - failed.value) * shareError,
  );
}

function covariance(a: readonly number[], b: readonly number[]): number {
  const [meanA, meanB] = [average(a), average(b)];
  return average(a.map((value, index) => (value - meanA) * ((b[index] ?? 0) - meanB)));
}

/**
 * For graded scores: the estimate of PPI++ (Angelopoulos, Duchi and Zrnic, arXiv:2311.01453). Its normal interval trusts
 * the judge fully if a few labels happen to agree with it, so each of its two means gets a score interval instead.
 */
export function predictionPowered(scores: readonly JudgedScore[], scale: Interval): ScoreWithInterval {
  const labelled = scores.filter(isLabelled);
  const others = scores.filter((score) => !isLabelled(score));
  const verdicts = scores.map(({ verdict }) => verdict);
  const variance = (covariance(verdicts, verdicts) * scores.length) / (scores.length - 1);
  const shared = covariance(
    labelled.map(({ label }) => label),
    labelled.map(({ verdict }) => verdict),
  );
  const lambda =
    others.length && variance > 0
      ? Math.max(0, Math.min(1, shared / ((1 + labelled.length / others.length) * variance)))
      : 0;
  function meanOf<T extends JudgedScore>(part: T[], toValue: (score: T) => number, bounds: Interval) {
    const values = part.map(toValue);
    const units = values.map((value) => ({ value, weight: 1 }));
    const z = Z_95 * Math.sqrt(designEffect(part));
    return { value: average(values), ...boundedMeanInterval(units, bounds, z) };
  }
  const residual = meanOf(labelled, ({ label, verdict }) => label - lambda * verdict, {
    low: scale.low - lambda * scale.high,
    high: scale.high - lambda * scale.low,
  });
  if (!lambda) return residual;
  return weightedSum([
    [1, residual],
    [lambda, meanOf(others, ({ verdict }) => verdict, scale)],
  ]);
}

/** The fields of a result that calibration sets. Without a label, it is only marked as uncalibrated. */
export function calibrate(
  scores: readonly JudgedScore[],
  scale: Interval,
): Partial<Pick<ReportResult, 'value' | 'stderr'>> & { calibration: Calibration } {
  const labelled = scores.filter(isLabelled);
  if (!labelled.length) return { calibration: { labels: 0 } };
  const isYesNo = scores.every(({ verdict, label = 0 }) => [verdict, label].every((x) => x === 0 || x === 1));
  const estimate =
    isYesNo && scale.low === 0 && scale.high === 1
      ? splitByVerdict(scores)
      : predictionPowered(scores, scale);
  const value = Math.max(scale.low, Math.min(estimate.value, scale.high));
  // An estimate beyond the scale keeps its margin, so that clipping cannot shrink the interval to a point.
  const shift = value - estimate.value;
  const ci = clip(hull(estimate, { low: estimate.low + shift, high: estimate.high + shift }), scale);
  return {
    value,
    stderr: impliedStderr(value, ci),
    calibration: {
      labels: labelled.length,
      raw_value: average(scores.map(({ verdict }) => verdict)),
      agreement: labelled.filter(({ verdict, label }) => verdict === label).length / labelled.length,
      ci,
      scale,
    },
  };
}

import { checkComparability } from './comparability';
import { pairSamples } from './difference/paired';
import type { Evidence } from './evidence';
import { asScaledCount, isCorrected } from './interval';
import { average, sum } from './statistics/average';
import { knownBounds, sampleBounds } from './statistics/bounds';
import { isSimpleSample, toUnits, unitMean } from './statistics/clusters';
import {
  type Design,
  detectableChange,
  examplesToDetect,
  pairedCounts,
  pairedMeans,
  unpairedCounts,
  unpairedMeans,
} from './statistics/power';
import { completeSampleValues, isBinary } from './statistics/samples';

export interface PowerTarget {
  /** The change to detect, in the metric's own units. */
  detect: number;
  /** The probability of detecting it. */
  power: number;
}

export interface PowerEstimate {
  /** The examples that each run needs. Omitted if the benchmark is known to have fewer. */
  examples_needed?: number;
  /** The smallest change that the runs detect as they are. */
  detectable_now?: number;
  /** The smallest change that the whole benchmark detects, if its size is known. */
  detectable_in_full?: number;
}

export interface PowerRow extends Pick<Evidence, 'task' | 'metric' | 'filter'> {
  /** The examples that are compared: the shared ones, or those of the smaller run. */
  n?: number;
  dataset_size?: number;
  unpaired?: PowerEstimate;
  paired?: PowerEstimate;
  /** Why an estimate is missing. */
  note?: string;
}

/** A group's size is the total of its leaf tasks'. */
function datasetSize({ setup, members }: Evidence): number | undefined {
  if (typeof setup?.dataset_size === 'number') return setup.dataset_size;
  const sizes = members?.flatMap((member) => datasetSize(member) ?? []);
  return sizes?.length && sizes.length === members?.length ? sum(sizes) : undefined;
}

/** One example's variance, including the effect of clusters. */
function exampleVariance(result: Evidence): number | undefined {
  const { samples = [], stderr, n = samples.length } = result;
  const units = completeSampleValues(result) ? toUnits(samples) : [];
  const error = Math.max(stderr ?? 0, units.length > 1 ? unitMean(units).stderr : 0);
  return error ** 2 * n || undefined;
}

function unpairedDesign(baseline: Evidence, candidate: Evidence): Design | undefined {
  const { samples = [], metric } = baseline;
  const values = completeSampleValues(baseline);
  const scale = values && isBinary(values) ? 1 : asScaledCount(baseline)?.scale;
  // A score of 0 fits both scales.
  if (scale && isSimpleSample(samples, toUnits(samples)))
    return unpairedCounts(baseline.value, asScaledCount(candidate)?.scale === 100 ? 100 : scale);
  const variances = [baseline, candidate].flatMap((side) => exampleVariance(side) ?? []);
  if (!variances.length) return undefined;
  return unpairedMeans(average(variances), knownBounds(metric, [baseline.value, candidate.value])?.high);
}

function pairedDesign(baseline: Evidence, candidate: Evidence): Design | undefined {
  const { changes = [], scores = [] } = pairSamples(baseline, candidate) ?? {};
  const units = toUnits(changes);
  if (units.length < 2) return undefined;
  if (isBinary(scores) && isSimpleSample(changes, units))
    return pairedCounts(average(changes.map(({ value }) => Math.abs(value))));
  const variance = unitMean(units).stderr ** 2 * (candidate.n ?? changes.length);
  const range = sampleBounds(candidate.metric, scores)?.high;
  return variance || range ? pairedMeans(variance, range) : undefined;
}

/** How many examples it takes to detect a change in one result, going by the noise in two runs. */
export function estimatePower(
  before: Evidence,
  after: Evidence,
  { detect, power }: PowerTarget,
  allowDifferent: readonly string[] = [],
): PowerRow {
  const { task, metric, filter } = after;
  // Runs of different lengths still show how noisy the score is.
  const { problem, pair } = checkComparability(before, after, {
    allowDifferent: [...allowDifferent, 'examples'],
  });
  const withNote = (note: string) => ({ task, metric, filter, note });
  const obstacle = after.runProblem ?? before.runProblem ?? problem;
  if (obstacle) return withNote(obstacle);
  if (pair.some(isCorrected))
    return withNote("A corrected score's precision depends on its labels more than on its examples.");
  const [unpaired, paired] = [unpairedDesign(...pair), pairedDesign(...pair)];
  const n = Math.min(...pair.map((side) => side.n ?? side.samples?.length ?? Infinity));
  if ((!unpaired && !paired) || n === Infinity)
    return withNote('The runs have no standard error with a count, and no per-example scores that vary.');
  if ([unpaired, paired].some((design) => design && detect > design.largestChange))
    return withNote(`This score cannot change by ${detect}. Give the change in the metric's own units.`);

  const size = datasetSize(after) ?? datasetSize(before);
  // A complete run can have fewer scores than the data set has examples, if the metric applies to only some.
  const available = size === undefined || before.partial || after.partial ? size : n;
  function estimate(design: Design): PowerEstimate {
    const needed = examplesToDetect(design, detect, power);
    return {
      examples_needed: needed <= (available ?? Infinity) ? needed : undefined,
      detectable_now: detectableChange(design, n, power),
      detectable_in_full: available === undefined ? undefined : detectableChange(design, available, power),
    };
  }
  return {
    task,
    metric,
    filter,
    n,
    dataset_size: size,
    unpaired: unpaired && estimate(unpaired),
    paired: paired && estimate(paired),
    note: paired
      ? undefined
      : 'A paired estimate needs per-example scores for the same examples in both runs.',
  };
}

import { MetricFamily, type MetricSpec } from '../../../api-models/typescript/axios/models';
import type { Evidence } from '../evidence';
import { type TestedPair, testPair } from '../pair';
import { directionMismatch, type EvidenceRequirements, sampleSizeProblem } from './check';
import { slicePair } from './spec-slice';

export const sameReportProblem = (baseline: Evidence, candidate: Evidence) =>
  baseline.report.id === candidate.report.id
    ? `The model and the baseline use the same report, ${candidate.report.id}. Use the earlier run's report as the baseline.`
    : undefined;

/** Tests one of a spec's metrics against the baseline. `family` applies only to the primary metric. */
export function testSpecPair(
  metricSpec: MetricSpec,
  baseline: Evidence,
  result: Evidence,
  requirements: EvidenceRequirements,
  family?: MetricFamily,
): TestedPair {
  const directed = (side: Evidence) => ({
    ...side,
    direction: metricSpec.direction,
    direction_guessed: false,
  });
  const options = { ...requirements, family, isProportion: family === MetricFamily.Proportion };
  const [before, after] = [directed(baseline), directed(result)];
  const whole = testPair(before, after, options);
  const onSlice = metricSpec.slice && testPair(...slicePair(before, after, metricSpec.slice), options);
  const pair = onSlice
    ? { ...onSlice, allowed: whole.allowed, problem: whole.problem ?? onSlice.problem }
    : whole;
  const sizeProblem =
    sampleSizeProblem(pair.candidate, requirements) ??
    sampleSizeProblem(pair.baseline, requirements, "The baseline's run");
  const problem =
    sameReportProblem(baseline, result) ??
    directionMismatch(metricSpec, result) ??
    directionMismatch(metricSpec, baseline) ??
    ([pair.problem, sizeProblem].filter(Boolean).join(' ') || undefined);
  return { ...pair, problem };
}

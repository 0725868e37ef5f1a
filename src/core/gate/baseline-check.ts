import { type EvalSpec, MetricFamily } from '../../../api-models/typescript/axios/models';
import type { Evidence } from '../evidence';
import { isProportion } from '../interval';
import type { TestedPair } from '../pair';
import {
  type CheckOutcome,
  type EvidenceRequirements,
  fail,
  formatAgainstLimit,
  formatValue,
  inconclusive,
  meets,
  pass,
  type SourcedCheck,
} from './check';
import {
  checkTarget,
  explainMissingBaseline,
  explainMissingResult,
  findBaseline,
  findResult,
} from './lookup';
import {
  checkLoss,
  checkPair,
  describeChange,
  type Gain,
  MISSING_UNCERTAINTY_HINT,
  pairedExamplesHint,
  resolveAllowedLoss,
} from './paired-results';
import { testSpecPair } from './spec-pair';

const ONE_POINT = 0.01;

function checkGain(
  pair: TestedPair,
  { value, ci, p_value, significant }: Gain,
  margin: number,
  alpha: number,
): CheckOutcome {
  const gain = `The gain of ${formatAgainstLimit(value, margin)}`;
  if (!meets(value, margin)) return fail(`${gain} is less than the required ${formatValue(margin)}.`);
  if (p_value === undefined)
    return inconclusive(`${gain} cannot be tested for significance. ${MISSING_UNCERTAINTY_HINT}`);
  const p = `p = ${formatValue(p_value, 2)}, alpha = ${alpha}`;
  if (significant === 'worse') return fail(`${gain} hides a significant loss (${p}).`);
  if (!significant) return inconclusive(`${gain} is not significant (${p}). ${pairedExamplesHint(pair)}`);
  const reason = `${gain} meets the required ${formatValue(margin)} and is significant (${p}).`;
  return { ...pass(reason), borderline: (ci && !meets(ci.low, margin)) || undefined };
}

function checkMargin(
  spec: EvalSpec,
  pair: TestedPair,
  { alpha, family }: EvidenceRequirements,
): CheckOutcome {
  if (pair.problem) return inconclusive(pair.problem);
  const areProportions =
    family === MetricFamily.Proportion && [pair.baseline, pair.candidate].every(isProportion);
  const { min_improvement: absolute, min_relative_improvement: relative } = spec;
  const allowedLoss = resolveAllowedLoss(
    pair,
    relative == null
      ? { absolute: 0 - (absolute ?? (areProportions ? ONE_POINT : 0)) }
      : { relative: 0 - relative },
  );
  if (typeof allowedLoss === 'string') return inconclusive(allowedLoss);
  const threshold = 0 - allowedLoss;
  // A required gain must be reached, and must be significant.
  const earlyLimits =
    threshold < 0
      ? undefined
      : [
          { limit: 0, generalises: true },
          { limit: threshold, generalises: false },
        ];
  const outcome = checkPair(pair, { alpha, minimumGain: threshold, earlyLimits }, (gain) =>
    threshold < 0 ? checkLoss(pair, gain, allowedLoss, alpha) : checkGain(pair, gain, threshold, alpha),
  );
  const change = describeChange(pair);
  return { ...change, value: change.gain, ci: change.gain_ci, n: pair.candidate.n, threshold, ...outcome };
}

/** Compares the primary metric with a baseline. Without a baseline, it only reports that the margin was not checked. */
export function checkBaseline(
  spec: EvalSpec,
  results: readonly Evidence[],
  baselineResults: readonly Evidence[] | undefined,
  requirements: EvidenceRequirements,
): SourcedCheck {
  const metricSpec = spec.primary_metric;
  const result = findResult(metricSpec, results);
  const baseline = result && findBaseline(metricSpec, result, baselineResults ?? []);
  const pair =
    result && baseline && testSpecPair(metricSpec, baseline, result, requirements, requirements.family);

  function evaluate(): CheckOutcome {
    if (!baselineResults)
      return inconclusive("The spec's margin was not checked. Provide a baseline to check it.");
    if (!result) return inconclusive(explainMissingResult(metricSpec, results));
    return pair
      ? checkMargin(spec, pair, requirements)
      : inconclusive(explainMissingBaseline(result, baselineResults));
  }

  const blocking = baselineResults !== undefined;
  const check = {
    kind: 'baseline',
    ...checkTarget(metricSpec, result),
    n: result?.n,
    blocking,
    ...evaluate(),
  };
  return { result, baseline, check, allowed: pair?.allowed };
}

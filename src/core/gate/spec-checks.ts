import {
  type EvalSpec,
  type GateCheck,
  type GateCheckKind,
  type Metric,
  MetricFamily,
  type MetricSpec,
} from '../../../api-models/typescript/axios/models';
import { resolveMetric } from '../derive';
import type { Evidence } from '../evidence';
import type { TestedPair } from '../pair';
import { gateInterval } from '../statistics/precision';
import {
  type CheckOutcome,
  directionMismatch,
  type EvidenceRequirements,
  inconclusive,
  pass,
  type SourcedCheck,
} from './check';
import { checkStoppedThreshold } from './early-stop';
import {
  checkTarget,
  explainMissingBaseline,
  explainMissingResult,
  findBaseline,
  findResult,
} from './lookup';
import { checkLoss, checkPair, describeChange, resolveAllowedLoss } from './paired-results';
import { checkResult, type ResultRule } from './single-result';
import { testSpecPair } from './spec-pair';
import { sliceResult } from './spec-slice';
import { checkThreshold, checkThresholdScale } from './threshold';

interface PlannedCheck {
  kind: GateCheckKind;
  metricSpec: MetricSpec;
  blocking: boolean;
}

export interface SpecContext {
  results: readonly Evidence[];
  baseline?: readonly Evidence[];
  metrics: ReadonlyMap<string, Metric>;
  requirements: EvidenceRequirements;
  /** Whether another check can decide the gate, so that the primary metric needs no threshold. */
  hasOtherCriteria: boolean;
}

const planChecks = (spec: EvalSpec): PlannedCheck[] => [
  { kind: 'primary', metricSpec: spec.primary_metric, blocking: true },
  ...(spec.secondary_metrics ?? []).map((metricSpec) => ({ kind: 'secondary', metricSpec, blocking: false })),
  ...(spec.guardrails ?? []).map((metricSpec) => ({
    kind: 'guardrail',
    metricSpec,
    blocking: metricSpec.blocking ?? true,
  })),
];

const hasLossLimit = ({ max_loss, max_relative_loss }: MetricSpec) => (max_loss ?? max_relative_loss) != null;

function checkValue(
  { kind, metricSpec }: PlannedCheck,
  result: Evidence,
  context: SpecContext,
): CheckOutcome {
  const { threshold, direction } = metricSpec;
  const { metrics, requirements, hasOtherCriteria } = context;
  const mismatch = directionMismatch(metricSpec, result);
  const noThreshold =
    kind === 'primary' && !hasOtherCriteria
      ? inconclusive(
          'The primary metric has no pass criterion. Set a threshold, or provide a baseline that has it.',
        )
      : pass('The metric was measured and has no threshold.');
  const checksScale = kind !== 'primary' || requirements.family === MetricFamily.Proportion;
  const rule: ResultRule = (scored, required) => {
    if (mismatch) return inconclusive(mismatch);
    if (threshold == null) return noThreshold;
    return (
      (checksScale &&
        checkThresholdScale((scored.sliceOf ?? scored).value, threshold, resolveMetric(result, metrics))) ||
      checkThreshold(scored, gateInterval(scored, required.alpha), { threshold, direction }, required)
    );
  };
  const earlyRule: ResultRule = (stopped, required) =>
    mismatch || threshold == null
      ? rule(stopped, required)
      : checkStoppedThreshold(stopped, threshold, required);
  return checkResult({ ...result, direction }, requirements, rule, earlyRule);
}

function checkLossLimit(
  { max_loss, max_relative_loss }: MetricSpec,
  pair: TestedPair,
  alpha: number,
): CheckOutcome {
  const allowedLoss =
    pair.problem ?? resolveAllowedLoss(pair, { absolute: max_loss, relative: max_relative_loss });
  if (typeof allowedLoss === 'string') return inconclusive(allowedLoss);
  return checkPair(pair, { alpha, minimumGain: -allowedLoss }, (gain) =>
    checkLoss(pair, gain, allowedLoss, alpha),
  );
}

/** Adds the outcome of a loss limit to a check. A secondary metric's loss limit blocks, but its threshold does not. */
function withLossLimit(check: GateCheck, loss: CheckOutcome): GateCheck {
  const isSecondary = check.kind === 'secondary';
  const decisions =
    isSecondary && loss.decision !== 'pass' ? [loss.decision] : [check.decision, loss.decision];
  const decision = ['fail', 'inconclusive'].find((worst) => decisions.includes(worst)) ?? 'pass';
  const reasons =
    check.threshold === undefined && check.decision === 'pass' ? [loss.reason] : [check.reason, loss.reason];
  return {
    ...check,
    untested: loss.untested,
    blocking: isSecondary ? decision === loss.decision : check.blocking,
    decision,
    reason: [...new Set(reasons)].join(' '),
  };
}

function runCheck(planned: PlannedCheck, context: SpecContext): SourcedCheck {
  const { kind, metricSpec, blocking } = planned;
  const { results, requirements } = context;
  const result = findResult(metricSpec, results);
  const outcome = result
    ? checkValue(planned, sliceResult(result, metricSpec.slice), context)
    : inconclusive(explainMissingResult(metricSpec, results));
  const check = {
    kind,
    ...checkTarget(metricSpec, result),
    threshold: metricSpec.threshold ?? undefined,
    blocking,
    ...outcome,
  };
  if (kind === 'primary') return { result, check };

  const baseline = result && findBaseline(metricSpec, result, context.baseline ?? []);
  const pair = result && baseline && testSpecPair(metricSpec, baseline, result, requirements);
  const change =
    pair &&
    (pair.problem ? { notes: [`Not compared with the baseline. ${pair.problem}`] } : describeChange(pair));
  const sourced = { result, baseline, allowed: pair?.allowed };
  if (!hasLossLimit(metricSpec)) return { ...sourced, check: { ...check, ...change } };

  function evaluateLoss(): CheckOutcome {
    if (!result) return outcome;
    if (!context.baseline)
      return inconclusive('The metric has a loss limit, which needs a baseline. Provide one.');
    return pair
      ? checkLossLimit(metricSpec, pair, requirements.alpha)
      : inconclusive(explainMissingBaseline(result, context.baseline));
  }
  return { ...sourced, check: withLossLimit({ ...check, ...(!pair?.problem && change) }, evaluateLoss()) };
}

/** Returns one check for each metric in a spec. */
export const checkSpec = (spec: EvalSpec, context: SpecContext): SourcedCheck[] =>
  planChecks(spec).map((planned) => runCheck(planned, context));

import {
  type EvalSpec,
  type Gate,
  GateDecision,
  type Impact,
  type Metric,
  type ModelInfo,
  type Policy,
} from '../../../api-models/typescript/axios/models';
import { indexById } from '../../shared/collections';
import { describeProblem } from '../../shared/problems';
import { compareText, quote } from '../../shared/text';
import { evalSpecProblems } from '../benchmark-spec';
import { buildCard } from '../card';
import type { Evidence } from '../evidence';
import { coveredTaskMetrics } from '../selection';
import { checkBaseline } from './baseline-check';
import { evidenceRequirements, type SourcedCheck } from './check';
import { GateError } from './error';
import { checkPolicy } from './policy-checks';
import { checkSpec } from './spec-checks';

/** The input to {@link decideGate}. It needs a `spec`, an `impactLimit` or both. */
export interface GateInput {
  model: ModelInfo;
  /** The model's current results: one for each task, metric and filter. */
  results: readonly Evidence[];
  spec?: EvalSpec;
  /** A policy, and the worst impact that a result may have under it. */
  impactLimit?: { policy: Policy; max_impact: Impact };
  /** The baseline's current results. The spec's primary metric is compared with them. */
  baseline?: readonly Evidence[];
  /** Metric definitions. Missing ones are derived from the results. */
  metrics?: readonly Metric[];
}

function validateGateInput({ spec, impactLimit, baseline }: GateInput): void {
  if (!spec && !impactLimit)
    throw new GateError('The gate has no criteria. Provide a benchmark spec, or `max_impact` for a policy.');
  if (!spec && baseline)
    throw new GateError(
      'A baseline needs a benchmark spec, because the spec names the primary metric to compare.',
    );
  if (impactLimit && !coveredTaskMetrics(impactLimit.policy).length)
    throw new GateError(
      `The policy ${quote(impactLimit.policy.id)} has no thresholds. Add thresholds, or choose another policy.`,
    );
  const problems = spec ? evalSpecProblems(spec) : [];
  if (problems.length)
    throw new GateError(problems.map((problem) => describeProblem(problem, 'The spec')).join(' '));
}

function runSpecChecks(
  spec: EvalSpec,
  { results, impactLimit, baseline, metrics = [] }: GateInput,
): SourcedCheck[] {
  const setsMargin = (spec.min_improvement ?? spec.min_relative_improvement) != null;
  const hasOtherLimits = Boolean(impactLimit || spec.guardrails?.some(({ blocking = true }) => blocking));
  const hasOtherCriteria = Boolean(baseline) || (hasOtherLimits && !setsMargin);
  return [
    ...checkSpec(spec, results, indexById(metrics), hasOtherCriteria),
    ...(baseline || setsMargin ? [checkBaseline(spec, results, baseline)] : []),
  ];
}

const reportIds = (results: (Evidence | undefined)[]) =>
  [...new Set(results.flatMap((result) => result?.report.id ?? []))].sort(compareText);

/**
 * Decides whether a model may ship. The gate fails if any blocking check fails. Otherwise it is inconclusive
 * if any blocking check is inconclusive. Missing evidence never passes.
 * @throws {@link GateError} if the gate has no criteria, or a metric in the spec matches several results.
 */
export function decideGate(input: GateInput): Gate {
  validateGateInput(input);
  const { model, results, spec, impactLimit, baseline, metrics } = input;
  const sourcedChecks = spec ? runSpecChecks(spec, input) : [];
  if (impactLimit) {
    const card = buildCard({ model, results, metrics, policy: impactLimit.policy });
    sourcedChecks.push(...checkPolicy(card, results, impactLimit.max_impact, evidenceRequirements(spec)));
  }
  const checks = sourcedChecks.map(({ check }) => check);
  const hasBlockingCheck = (decision: GateDecision) =>
    checks.some((check) => check.blocking && check.decision === decision);
  return {
    decision: [GateDecision.Fail, GateDecision.Inconclusive].find(hasBlockingCheck) ?? GateDecision.Pass,
    model_id: model.id,
    policy_id: impactLimit?.policy.id,
    checks,
    report_ids: reportIds(sourcedChecks.map(({ result }) => result)),
    baseline_report_ids: baseline && reportIds(sourcedChecks.map((sourced) => sourced.baseline)),
  };
}

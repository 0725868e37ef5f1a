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
import { coveredBy } from '../selection';
import { checkBaseline } from './baseline-check';
import { GateError } from './error';
import { checkPolicy } from './policy-checks';
import { checkSpec } from './spec-checks';
import { type Finding, standardOf } from './standard';

/** What a gate decides from. It needs a `spec`, an `impactLimit` or both. */
export interface GateInput {
  model: ModelInfo;
  /** The model's current results: one for each task, metric and filter. */
  results: readonly Evidence[];
  spec?: EvalSpec;
  /** A policy, and the worst impact that a result may have under it. */
  impactLimit?: { policy: Policy; max_impact: Impact };
  /** The current results of what the spec's primary metric must improve on. */
  baseline?: readonly Evidence[];
  /** Definitions. A metric that has none is derived from its result. */
  metrics?: readonly Metric[];
}

function assertAnswerable({ spec, impactLimit, baseline }: GateInput): void {
  if (!spec && !impactLimit)
    throw new GateError('There is nothing to judge by. Give a benchmark spec, or `max_impact` for a policy.');
  if (!spec && baseline)
    throw new GateError('A baseline needs a benchmark spec, whose primary metric is the one to compare.');
  if (impactLimit && !coveredBy(impactLimit.policy).length)
    throw new GateError(
      `The policy ${quote(impactLimit.policy.id)} has no thresholds. Add some, or choose another.`,
    );
  const problems = spec ? evalSpecProblems(spec) : [];
  if (problems.length)
    throw new GateError(problems.map((problem) => describeProblem(problem, 'it')).join(' '));
}

function specFindings(
  spec: EvalSpec,
  { results, impactLimit, baseline, metrics = [] }: GateInput,
): Finding[] {
  const setsMargin = (spec.min_improvement ?? spec.min_relative_improvement) != null;
  const hasOtherLimits = Boolean(impactLimit || spec.guardrails?.some(({ blocking = true }) => blocking));
  const isJudgedElsewhere = Boolean(baseline) || (hasOtherLimits && !setsMargin);
  return [
    ...checkSpec(spec, results, indexById(metrics), isJudgedElsewhere),
    ...(baseline || setsMargin ? [checkBaseline(spec, results, baseline)] : []),
  ];
}

const reportIds = (results: (Evidence | undefined)[]) =>
  [...new Set(results.flatMap((result) => result?.report.id ?? []))].sort(compareText);

/**
 * Decides whether a model may ship. Any blocking check that fails fails the gate; else any that is
 * inconclusive makes it so. Missing evidence never passes.
 * @throws {@link GateError} where there is nothing to judge by, or a metric of the spec fits several results.
 */
export function decideGate(input: GateInput): Gate {
  assertAnswerable(input);
  const { model, results, spec, impactLimit, baseline, metrics } = input;
  const findings = spec ? specFindings(spec, input) : [];
  if (impactLimit) {
    const card = buildCard({ model, results, metrics, policy: impactLimit.policy });
    findings.push(...checkPolicy(card, results, impactLimit.max_impact, standardOf(spec)));
  }
  const checks = findings.map(({ check }) => check);
  const blocks = (decision: GateDecision) =>
    checks.some((check) => check.blocking && check.decision === decision);
  return {
    decision: [GateDecision.Fail, GateDecision.Inconclusive].find(blocks) ?? GateDecision.Pass,
    model_id: model.id,
    policy_id: impactLimit?.policy.id,
    checks,
    report_ids: reportIds(findings.map(({ result }) => result)),
    baseline_report_ids: baseline && reportIds(findings.map((finding) => finding.baseline)),
  };
}

import {
  type EvalSpec,
  type Gate,
  type GateCheck,
  GateDecision,
  type Impact,
  type Metric,
  type ModelInfo,
  type Policy,
  type UnscoredResult,
} from '../../../api-models/typescript/axios/models';
import { indexById } from '../../shared/collections';
import { describeProblem } from '../../shared/problems';
import { compareText, listFirst, quote } from '../../shared/text';
import { evalSpecProblems, metricsOf, unenforcedKeys } from '../benchmark-spec';
import { buildCard } from '../card';
import { type EarlyQuestionListener, type Evidence, sourceReportIds } from '../evidence';
import { resultKey, resultLabel } from '../results';
import { coveredTaskMetrics } from '../selection';
import { checkBaseline } from './baseline-check';
import { evidenceRequirements, inconclusive, type SourcedCheck } from './check';
import { checkCoverage } from './coverage';
import { GateError } from './error';
import { findResult } from './lookup';
import { checkPolicy } from './policy-checks';
import { checkRegressions, type RegressionLimits, regressionNotes } from './regression';
import { checkSpec } from './spec-checks';

/** The input to {@link decideGate}. It needs at least one of `spec`, `impactLimit` and `baseline`. */
export interface GateInput {
  model: ModelInfo;
  /** The model's current results: one for each task, metric and filter. */
  results: readonly Evidence[];
  spec?: EvalSpec;
  /** A policy, and the worst impact that a result may have under it. */
  impactLimit?: { policy: Policy; max_impact: Impact };
  /** The baseline's current results. Without a spec, every one of them is tested for a regression. */
  baseline?: readonly Evidence[];
  /** The results that the baseline attempted and did not score. The regression checks cannot pass without them. */
  baselineUnscored?: readonly UnscoredResult[];
  /** Metric definitions. Missing ones are derived from the results. */
  metrics?: readonly Metric[];
  /** Limits for the regression checks. They override the spec's. */
  regression?: RegressionLimits;
  /** The settings that may differ between the model and the baseline, such as `n_shot`. */
  allowDifferent?: readonly string[];
}

/** The limits of the regression checks, if the gate has any. A spec replaces those checks unless it sets a limit. */
function regressionLimits({ spec, baseline, regression = {} }: GateInput): RegressionLimits | undefined {
  const max_loss = regression.max_loss ?? spec?.max_loss ?? undefined;
  const min_recovery = regression.min_recovery ?? spec?.min_recovery ?? undefined;
  const applies = max_loss !== undefined || min_recovery !== undefined || (baseline && !spec);
  return applies ? { ...regression, max_loss, min_recovery } : undefined;
}

function validateGateInput(input: GateInput): void {
  const { spec, impactLimit, baseline, regression = {}, allowDifferent } = input;
  if (!spec && !impactLimit && !baseline)
    throw new GateError(
      'The gate has no criteria. Provide a baseline, a benchmark spec, or `max_impact` for a policy.',
    );
  if (!baseline && ((regression.max_loss ?? regression.min_recovery) !== undefined || allowDifferent?.length))
    throw new GateError('`max_loss`, `min_recovery` and `allow_different` need a baseline. Provide one.');
  if ((regression.tasks?.length || regression.metrics?.length) && !regressionLimits(input))
    throw new GateError(
      '`tasks` and `metrics` select the results of the regression gate, which needs a baseline and, with a spec, `max_loss` or `min_recovery`.',
    );
  if (impactLimit && !coveredTaskMetrics(impactLimit.policy).length)
    throw new GateError(
      `The policy ${quote(impactLimit.policy.id)} has no thresholds. Add thresholds, or choose another policy.`,
    );
  const problems = spec ? evalSpecProblems(spec) : [];
  if (problems.length)
    throw new GateError(problems.map((problem) => describeProblem(problem, 'The spec')).join(' '));
}

const MISSING_BASELINE: SourcedCheck = {
  check: {
    kind: 'regression',
    metric: 'all results',
    blocking: true,
    ...inconclusive('The spec sets max_loss or min_recovery, which needs a baseline. Provide one.'),
  },
};

function statedDirections(spec: EvalSpec | undefined, results: readonly Evidence[]) {
  const metricSpecs = spec ? metricsOf(spec) : [];
  return new Map(
    metricSpecs.map((metricSpec) => [findResult(metricSpec, results)?.metric ?? '', metricSpec.direction]),
  );
}

function runChecks(input: GateInput, onEarlyQuestion?: EarlyQuestionListener): SourcedCheck[] {
  validateGateInput(input);
  const { model, results, spec, impactLimit, baseline, allowDifferent } = input;
  const requirements = { ...evidenceRequirements(spec), allowDifferent, onEarlyQuestion };
  const context = { results, baseline, requirements, metrics: indexById(input.metrics ?? []) };
  const limits = regressionLimits(input);
  const directions = statedDirections(spec, results);
  const { baselineUnscored } = input;
  const regressions =
    limits &&
    (baseline
      ? checkRegressions(limits, { ...context, baseline, baselineUnscored, directions })
      : [MISSING_BASELINE]);
  const checks: SourcedCheck[][] = [];
  if (spec) {
    const setsMargin = (spec.min_improvement ?? spec.min_relative_improvement) != null;
    const hasOtherLimits = Boolean(impactLimit || spec.guardrails?.some(({ blocking = true }) => blocking));
    const primary = findResult(spec.primary_metric, results);
    const isCompared =
      baseline && regressions && !setsMargin
        ? !spec.primary_metric.slice && regressions.some(({ result }) => result === primary)
        : Boolean(baseline || limits);
    checks.push(
      checkSpec(spec, {
        ...context,
        hasOtherCriteria: isCompared || (hasOtherLimits && !setsMargin),
      }),
    );
    // A spec that limits losses does not also require the default improvement.
    if (setsMargin || (baseline && !limits))
      checks.push([checkBaseline(spec, results, baseline, requirements)]);
    checks.push(checkCoverage(spec, results, baseline));
  }
  if (regressions) checks.push(regressions);
  if (impactLimit) {
    const card = buildCard({ model, results, metrics: input.metrics, policy: impactLimit.policy });
    checks.push(checkPolicy(card, results, impactLimit.max_impact, requirements));
  }
  return checks.flat();
}

/** The results that a gate's checks use. Only these need their per-example scores. */
export const resultsUsedByGate = (input: GateInput) =>
  new Set(runChecks(input).flatMap(({ result, baseline }) => [result, baseline]));

/** Tells `listener` what a gate asks of the results that stopped early. */
export function listEarlyQuestions(input: GateInput, listener: EarlyQuestionListener): void {
  runChecks(input, listener);
}

const reportIds = (results: (Evidence | undefined)[]) =>
  [...new Set(results.flatMap((result) => (result ? sourceReportIds(result) : [])))].sort(compareText);

const runDate = (result: Evidence | undefined) =>
  result?.report.undated || result?.runProblem ? undefined : result?.report.created_at;

const calibrationOf = (result: Evidence | undefined) =>
  result?.runProblem ? undefined : result?.calibration;

const nonEmpty = (items: string[]) => (items.length ? items : undefined);

const withProvenance = ({ check, result, baseline }: SourcedCheck): GateCheck => ({
  ...check,
  calibration: calibrationOf(result),
  baseline_calibration: calibrationOf(baseline),
  report_date: runDate(result),
  baseline_report_date: runDate(baseline),
  notes: nonEmpty([...(check.notes ?? []), ...(result?.runNotes ?? [])]),
});

/** Names the results that neither side could score. */
function unscoredNote(input: GateInput): string[] {
  const { results, baseline = [], baselineUnscored = [] } = input;
  const scored = new Set([...results, ...baseline].map(resultKey));
  const labels = new Set(
    baselineUnscored.filter((result) => !scored.has(resultKey(result))).map(resultLabel),
  );
  return labels.size && regressionLimits(input)
    ? [`Not tested, because neither side has a score: ${listFirst([...labels].sort(compareText), 10)}.`]
    : [];
}

/**
 * Decides whether a model may ship. The gate fails if any blocking check fails. Otherwise it is inconclusive
 * if any blocking check is inconclusive. Missing evidence never passes.
 * @throws {@link GateError} if the gate has no criteria, or a metric in the spec matches several results.
 */
export function decideGate(input: GateInput): Gate {
  const { model, spec, impactLimit, baseline } = input;
  const sourcedChecks = runChecks(input);
  const checks = sourcedChecks.map(withProvenance);
  const hasBlockingCheck = (decision: GateDecision) =>
    checks.some((check) => check.blocking && check.decision === decision);
  const unenforced = spec ? unenforcedKeys(spec) : [];
  return {
    decision: [GateDecision.Fail, GateDecision.Inconclusive].find(hasBlockingCheck) ?? GateDecision.Pass,
    model_id: model.id,
    policy_id: impactLimit?.policy.id,
    checks,
    report_ids: reportIds(sourcedChecks.map(({ result }) => result)),
    baseline_report_ids: baseline && reportIds(sourcedChecks.map((sourced) => sourced.baseline)),
    allowed_differences: nonEmpty(
      [...new Set(sourcedChecks.flatMap(({ allowed = [] }) => allowed))].sort(compareText),
    ),
    notes: nonEmpty([
      ...regressionNotes(checks),
      ...unscoredNote(input),
      ...(unenforced.length
        ? [`The spec sets ${listFirst(unenforced, 10)}, which the gate does not enforce.`]
        : []),
    ]),
  };
}

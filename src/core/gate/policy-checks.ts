import type { Impact, MetricResult, ModelCard } from '../../../api-models/typescript/axios/models';
import type { Evidence } from '../evidence';
import { compareImpacts, evaluateScore } from '../impact';
import { resultKey } from '../results';
import { gateInterval } from '../statistics/precision';
import {
  type CheckOutcome,
  describeInterval,
  type EvidenceRequirements,
  fail,
  formatValue,
  inconclusive,
  MISSING_STDERR_REASON,
  moreExamplesHint,
  pass,
  type SourcedCheck,
} from './check';
import { checkResult } from './single-result';

function checkImpact(
  result: Evidence,
  { unjudged_reason, thresholds = [] }: MetricResult,
  maxImpact: Impact,
  { alpha, requireConfidence }: EvidenceRequirements,
): CheckOutcome {
  // The card's own evaluation uses a 95% interval and ignores ungraded examples.
  const ci = gateInterval(result, alpha);
  const evaluation = unjudged_reason ? undefined : evaluateScore(result.value, thresholds, ci);
  if (!evaluation)
    return inconclusive(unjudged_reason ?? `${formatValue(result.value)} is in no range of the policy.`);
  const allows = (impact: Impact) => compareImpacts(impact, maxImpact) <= 0;
  const isAllowed = allows(evaluation.impact);
  const statement = `The impact is ${evaluation.impact}, ${isAllowed ? 'within' : 'above'} the limit of ${maxImpact}`;
  const decide = isAllowed ? pass : fail;
  if (!ci) return requireConfidence ? inconclusive(MISSING_STDERR_REASON) : decide(`${statement}.`);

  const others = evaluation.possible_impacts.filter((impact) => allows(impact) !== isAllowed);
  if (!others.length) return decide(`${statement}.`);
  const reason = `${statement}, but the ${describeInterval(ci, alpha)} reaches ${others.join(' and ')}. ${moreExamplesHint('More examples would narrow it.', result)}`;
  return requireConfidence ? inconclusive(reason) : { ...decide(reason), borderline: isAllowed || undefined };
}

/** Returns one check for each result that the card's policy covers, and one for each that is missing. */
export function checkPolicy(
  card: ModelCard,
  results: readonly Evidence[],
  maxImpact: Impact,
  requirements: EvidenceRequirements,
): SourcedCheck[] {
  const rowsByKey = new Map(
    Object.entries(card.tasks).flatMap(([task, { metrics }]) =>
      metrics.map((row) => [resultKey({ task, metric: row.metric.id, filter: row.filter }), row] as const),
    ),
  );
  const baseCheck = { kind: 'policy', blocking: true };
  const measured = results.flatMap((result) => {
    const row = rowsByKey.get(resultKey(result));
    if (!row?.thresholds) return [];
    const { task, metric, filter } = result;
    const outcome = checkResult(result, requirements, (scored, required) =>
      checkImpact(scored, row, maxImpact, required),
    );
    const impact = result.runProblem ? undefined : row.evaluation?.impact;
    return { result, check: { ...baseCheck, task, metric, filter, impact, ...outcome } };
  });
  const notMeasured = inconclusive(
    'The policy covers this metric, but no report includes it. Run the task and add the report.',
  );
  return [
    ...measured,
    ...card.summary.missing.map((pair) => ({ check: { ...baseCheck, ...pair, ...notMeasured } })),
  ];
}

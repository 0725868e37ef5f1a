import type { Impact, Interval, MetricResult, ModelCard } from '../../../api-models/typescript/axios/models';
import type { Evidence } from '../evidence';
import { compareImpacts, evaluateScore } from '../impact';
import { resultKey } from '../results';
import { gateInterval } from '../statistics/precision';
import {
  type CheckOutcome,
  describeInterval,
  type EvidenceRequirements,
  fail,
  inconclusive,
  MISSING_STDERR_REASON,
  pass,
  type SourcedCheck,
  sampleSizeProblem,
} from './check';

function checkImpact(
  { value, evaluation, unjudged_reason, thresholds = [] }: MetricResult,
  ci: Interval | undefined,
  maxImpact: Impact,
  { alpha, requireConfidence }: EvidenceRequirements,
): CheckOutcome {
  if (!evaluation) return inconclusive(unjudged_reason ?? 'The policy cannot evaluate this value.');
  const allows = (impact: Impact) => compareImpacts(impact, maxImpact) <= 0;
  const isAllowed = allows(evaluation.impact);
  const statement = `The impact is ${evaluation.impact}, ${isAllowed ? 'within' : 'above'} the limit of ${maxImpact}`;
  const decide = isAllowed ? pass : fail;
  if (!ci) return requireConfidence ? inconclusive(MISSING_STDERR_REASON) : decide(`${statement}.`);

  // Evaluate again, because the card uses a 95% interval and the gate may use another level.
  const possible = evaluateScore(value, thresholds, ci)?.possible_impacts ?? [];
  const others = possible.filter((impact) => allows(impact) !== isAllowed);
  if (!others.length) return decide(`${statement}.`);
  const reason = `${statement}, but the ${describeInterval(ci, alpha)} reaches ${others.join(' and ')}. More examples would narrow it.`;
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
    const { task, metric, filter, value, n } = result;
    const ci = gateInterval(result, requirements.alpha);
    const problem = sampleSizeProblem(result, requirements);
    const outcome = problem ? inconclusive(problem) : checkImpact(row, ci, maxImpact, requirements);
    const impact = row.evaluation?.impact;
    return { result, check: { ...baseCheck, task, metric, filter, value, ci, n, impact, ...outcome } };
  });
  const notMeasured = inconclusive(
    'The policy covers this metric, but no report includes it. Run the task and add the report.',
  );
  return [
    ...measured,
    ...card.summary.missing.map((pair) => ({ check: { ...baseCheck, ...pair, ...notMeasured } })),
  ];
}

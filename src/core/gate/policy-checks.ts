import type { Impact, Interval, MetricResult, ModelCard } from '../../../api-models/typescript/axios/models';
import type { Evidence } from '../evidence';
import { compareImpacts, evaluateScore } from '../impact';
import { resultKey } from '../results';
import { intervalAt } from '../statistics/precision';
import {
  type Answer,
  type Finding,
  fail,
  inconclusive,
  intervalText,
  NO_INTERVAL,
  pass,
  type Standard,
  shortfall,
} from './standard';

function judge(
  { value, evaluation, unjudged_reason, thresholds = [] }: MetricResult,
  ci: Interval | undefined,
  maxImpact: Impact,
  { alpha, requireConfidence }: Standard,
): Answer {
  if (!evaluation) return inconclusive(unjudged_reason ?? 'The policy cannot judge the value.');
  const allows = (impact: Impact) => compareImpacts(impact, maxImpact) <= 0;
  const isAllowed = allows(evaluation.impact);
  const fact = `The impact is ${evaluation.impact}, ${isAllowed ? 'within' : 'above'} the limit of ${maxImpact}`;
  const answer = isAllowed ? pass : fail;
  if (!ci) return requireConfidence ? inconclusive(NO_INTERVAL) : answer(`${fact}.`);

  // The card's interval is at 95%, and the gate's need not be.
  const possible = evaluateScore(value, thresholds, ci)?.possible_impacts ?? [];
  const others = possible.filter((impact) => allows(impact) !== isAllowed);
  if (!others.length) return answer(`${fact}.`);
  const reason = `${fact}, but the ${intervalText(ci, alpha)} reaches ${others.join(' and ')}. More examples would narrow it.`;
  return requireConfidence ? inconclusive(reason) : { ...answer(reason), borderline: isAllowed || undefined };
}

/** One finding for each result that the card's policy covers, and for each that it lacks. */
export function checkPolicy(
  card: ModelCard,
  results: readonly Evidence[],
  maxImpact: Impact,
  standard: Standard,
): Finding[] {
  const onCard = new Map(
    Object.entries(card.tasks).flatMap(([task, { metrics }]) =>
      metrics.map((row) => [resultKey({ task, metric: row.metric.id, filter: row.filter }), row] as const),
    ),
  );
  const asked = { kind: 'policy', blocking: true };
  const measured = results.flatMap((result) => {
    const row = onCard.get(resultKey(result));
    if (!row?.thresholds) return [];
    const { task, metric, filter, value, n } = result;
    const ci = intervalAt(result, standard.alpha);
    const lack = shortfall(result, standard);
    const answer = lack ? inconclusive(lack) : judge(row, ci, maxImpact, standard);
    const impact = row.evaluation?.impact;
    return { result, check: { ...asked, task, metric, filter, value, ci, n, impact, ...answer } };
  });
  const neverRun = inconclusive(
    'The policy covers it, and no report measures it. Run it and add the report.',
  );
  return [
    ...measured,
    ...card.summary.missing.map((pair) => ({ check: { ...asked, ...pair, ...neverRun } })),
  ];
}

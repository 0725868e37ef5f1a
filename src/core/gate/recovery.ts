import { Direction } from '../../../api-models/typescript/axios/models';
import { groupBy } from '../../shared/collections';
import { listFirst, plural } from '../../shared/text';
import { isProportion } from '../interval';
import { inferScaleKind } from '../metric-vocabulary';
import type { Scenario, TestedPair } from '../pair';
import { resultLabel } from '../results';
import { average } from '../statistics/average';
import {
  type CheckOutcome,
  describeInterval,
  type EvidenceRequirements,
  fail,
  formatAgainstLimit,
  inconclusive,
  meets,
  pass,
} from './check';
import { undecidable } from './early-stop';
import { toGain } from './paired-results';
import { combineScenarios } from './single-result';

/** Turns a gain into the candidate's share of the baseline's score. A lower-is-better proportion counts as one minus it. */
function ratioScale({ baseline, candidate }: TestedPair): { base: number; toRatio(gain: number): number } {
  const isLowerBetter = candidate.direction === Direction.LowerIsBetter;
  const isRate =
    inferScaleKind(candidate.metric) !== 'unbounded' && [baseline, candidate].every(isProportion);
  const base = isLowerBetter && isRate ? 1 - baseline.value : baseline.value;
  if (!isLowerBetter || isRate) return { base, toRatio: (gain) => 1 + gain / base };
  return { base, toRatio: (gain) => base / Math.max(base - gain, base * 1e-6) };
}

/** Noise in a baseline near 0 would give a huge ratio, which could hide a loss on every other task. */
export const hasUsableRatio = (pair: TestedPair) =>
  !pair.problem && ratioScale(pair).base > 4 * (pair.baseline.stderr ?? 0);

/** One task that gains more than this could hide large losses on the others. */
const MAX_CREDITED_RATIO = 1.25;

function meanRecovery(pairs: readonly TestedPair[], scenario: Scenario, cap = Infinity) {
  const tasks = [...groupBy(pairs, ({ candidate }) => candidate.task).values()].map((task) =>
    task.map((pair) => {
      const { value, ci } = toGain(pair[scenario], pair.candidate.direction);
      const { toRatio } = ratioScale(pair);
      return {
        value: Math.min(toRatio(value), cap),
        low: toRatio(ci?.low ?? value),
        high: toRatio(ci?.high ?? value),
      };
    }),
  );
  // A task's metrics share its examples, so their errors add. Different tasks are independent.
  const means = (end: 'value' | 'low' | 'high') =>
    tasks.map((ratios) => average(ratios.map((ratio) => ratio[end])));
  const values = means('value');
  const margin = (end: 'low' | 'high') =>
    Math.sqrt(average(means(end).map((mean, index) => (mean - (values[index] ?? 0)) ** 2)) / tasks.length);
  const value = average(values);
  const hasInterval = pairs.some((pair) => pair[scenario].ci);
  return {
    value,
    ci: hasInterval ? { low: value - margin('low'), high: value + margin('high') } : undefined,
    taskCount: tasks.length,
  };
}

/** Checks the mean over tasks of the candidate's score divided by the baseline's. */
export function checkRecovery(
  pairs: readonly TestedPair[],
  minimum: number,
  { alpha, requireConfidence }: EvidenceRequirements,
): CheckOutcome {
  if (!pairs.length)
    return inconclusive('No result can be divided by its baseline, so the recovery is unknown.');
  if (pairs.some(({ candidate }) => candidate.early_stop))
    return undecidable('The mean recovery is not tested during a run.');
  const untested = pairs
    .filter(({ observed }) => !observed.ci)
    .map(({ candidate }) => resultLabel(candidate));

  function evaluate(scenario: Scenario): CheckOutcome {
    const { value, ci, taskCount } = meanRecovery(pairs, scenario);
    const isMet = meets(value, minimum);
    const statement = `The mean recovery over ${plural(taskCount, 'task')}, ${formatAgainstLimit(value, minimum)}, ${isMet ? 'meets' : 'is below'} the minimum of ${minimum}`;
    const decide = isMet ? pass : fail;
    const cap = MAX_CREDITED_RATIO * Math.max(1, minimum);
    if (isMet && !meets(meanRecovery(pairs, scenario, cap).value, minimum))
      return inconclusive(
        `${statement}, but only because of ratios above ${cap}. Leave those results out by selecting tasks or metrics.`,
      );
    if (requireConfidence && untested.length)
      return inconclusive(
        `${statement}, but the spec sets require_confidence and some results have no uncertainty.`,
      );
    if (!ci || meets(ci.low, minimum) === meets(ci.high, minimum)) return decide(`${statement}.`);
    const reason = `${statement}, but the ${describeInterval(ci, alpha)} crosses it.`;
    return requireConfidence ? inconclusive(reason) : { ...decide(reason), borderline: isMet || undefined };
  }

  const { value, ci } = meanRecovery(pairs, 'observed');
  const outcome = pairs.some(({ ungraded }) => ungraded)
    ? combineScenarios('Some examples are ungraded.', evaluate('worst'), evaluate('best'))
    : evaluate('observed');
  const notes = untested.length ? [`No uncertainty is included for ${listFirst(untested, 5)}.`] : [];
  return { value, ci, threshold: minimum, notes, ...outcome };
}

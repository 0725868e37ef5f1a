import { isProportion } from '../interval';
import { isLikelyHigherBetter, mayBeLowerBetter } from '../metric-vocabulary';
import type { Scenario, TestedPair } from '../pair';
import { criticalValue } from '../statistics/distributions';
import { type CheckOutcome, fail, formatValue, inconclusive, pass } from './check';
import {
  checkLoss,
  checkPair,
  type Gain,
  MISSING_UNCERTAINTY_HINT,
  pairedExamplesHint,
  resolveAllowedLoss,
} from './paired-results';

/** The relative loss above which a result with no uncertainty cannot pass. */
const MAX_UNTESTED_LOSS = 0.05;
/** The normal quantile for 80% power. */
const Z_POWER = 0.8416;

export interface RegressionContext {
  alpha: number;
  /** The pair's p-value after Holm's correction. */
  adjustedP(scenario: Scenario): number | undefined;
  /** How many tests share the significance level with this one. */
  familySize: number;
  /** Whether a group's result covers this one. */
  isSubtask: boolean;
}

/** A large move in a direction that was only guessed to be better could be a regression. */
function uncertainDirection({ candidate }: TestedPair): CheckOutcome | undefined {
  if (!candidate.direction_guessed || isLikelyHigherBetter(candidate.metric)) return undefined;
  return guessedDirection('rose');
}

const guessedDirection = (change: string) =>
  inconclusive(
    `The score ${change}, and the metric's direction is only a guess. State its direction in the report or in a metric definition.`,
  );

/** A drop is not a failure if the metric's id suggests that lower may be better. */
const failUnlessGuessed = ({ candidate }: TestedPair, outcome: CheckOutcome) =>
  outcome.decision === 'fail' && candidate.direction_guessed && mayBeLowerBetter(candidate.metric)
    ? guessedDirection('fell')
    : outcome;

/** The gain that a newer partial run must not be clearly below. */
export const minimumPartialGain = (pair: TestedPair) =>
  pair.observed.ci || pair.candidate.early_stop ? 0 : -MAX_UNTESTED_LOSS * Math.abs(pair.baseline.value);

function checkUntested(pair: TestedPair, { value }: Gain): CheckOutcome {
  const limit = MAX_UNTESTED_LOSS * Math.abs(pair.baseline.value) + 1e-12;
  const outcome =
    -value > limit
      ? inconclusive(
          `That is more than ${100 * MAX_UNTESTED_LOSS}% worse, and it cannot be tested. ${MISSING_UNCERTAINTY_HINT}`,
        )
      : (value > limit && uncertainDirection(pair)) ||
        pass('The result has no uncertainty, so it was not tested.');
  return { ...outcome, untested: true };
}

/** Fails if the result is significantly worse after Holm's correction. */
export function checkSignificantLoss(
  pair: TestedPair,
  { alpha, adjustedP, familySize, isSubtask }: RegressionContext,
): CheckOutcome {
  // A run that stopped early passes only if it showed that it is no worse.
  return checkPair(pair, { alpha, minimumGain: minimumPartialGain(pair) }, (gain, scenario) => {
    const p = adjustedP(scenario);
    if (p === undefined) return checkUntested(pair, gain);
    const evidence = `adjusted p = ${formatValue(p, 2)}`;
    if (p < alpha && gain.significant === 'worse')
      return failUnlessGuessed(pair, fail(`The result is significantly worse (${evidence}).`));
    if (p < alpha && gain.significant)
      return uncertainDirection(pair) ?? pass(`The result is significantly better (${evidence}).`);
    const detectable = Math.max(
      (criticalValue(alpha / familySize) + Z_POWER) * (gain.stderr ?? 0),
      -(gain.ci?.low ?? 0),
    );
    const total = Math.abs(pair.baseline.value);
    // The floor keeps a score near 0, which has little to lose, from counting as too uncertain.
    if (!isSubtask && detectable >= Math.max(total, 0.5) && -gain.value >= total / 2 && gain.value < 0)
      return inconclusive(
        `That is a large loss, but the result is so uncertain that the test could miss a total one. ${pairedExamplesHint(pair)}`,
      );
    const areProportions = [pair.baseline, pair.candidate].every(isProportion);
    return {
      ...pass(`The result is not significantly worse (${evidence}).`),
      detectable_loss: (areProportions ? Math.min(1, detectable) : detectable) || undefined,
    };
  });
}

/** Passes if the result's interval rules out a loss above `maxLoss`. */
export function checkMaxLoss(pair: TestedPair, maxLoss: number, { alpha }: RegressionContext): CheckOutcome {
  const allowedLoss = pair.problem ?? resolveAllowedLoss(pair, { absolute: maxLoss });
  if (typeof allowedLoss === 'string') return inconclusive(allowedLoss);
  const outcome = checkPair(pair, { alpha, minimumGain: -allowedLoss }, (gain) => {
    const checked = checkLoss(pair, gain, allowedLoss, alpha);
    return (
      (checked.decision === 'pass' &&
        (gain.ci?.high ?? gain.value) > allowedLoss &&
        uncertainDirection(pair)) ||
      failUnlessGuessed(pair, checked)
    );
  });
  return { threshold: 0 - allowedLoss, ...outcome };
}

import { type EarlyQuestion, MetricFamily } from '../../../api-models/typescript/axios/models';
import { plural } from '../../shared/text';
import { type Evidence, sourceReportIds } from '../evidence';
import { isCorrected } from '../interval';
import { isLikelyHigherBetter } from '../metric-vocabulary';
import type { TestedPair } from '../pair';
import { type CheckOutcome, type EvidenceRequirements, formatValue, inconclusive, meets } from './check';

// A run that stopped early has a score that leans towards its verdict, so no ordinary test applies to it. A check looks
// up its question among those that the run decided, and any other question is inconclusive.

type Requirements = Pick<EvidenceRequirements, 'alpha' | 'onEarlyQuestion'>;

/** Why a check has no answer. The runner shows `cause` before a run. */
export const undecidable = (cause: string) =>
  inconclusive(`${cause} A run that stops early cannot settle this check. ${FINISH_HINT}`);

export const FINISH_HINT = 'Resume the run without --stop-early to finish it.';

const isSameQuestion = (a: EarlyQuestion, b: EarlyQuestion) =>
  meets(a.limit, b.limit) &&
  meets(b.limit, a.limit) &&
  a.direction === b.direction &&
  a.alpha === b.alpha &&
  a.generalises === b.generalises &&
  a.baseline_report_ids?.toSorted().join() === b.baseline_report_ids?.toSorted().join();

function answer(result: Evidence, question: EarlyQuestion, { onEarlyQuestion }: Requirements): CheckOutcome {
  onEarlyQuestion?.(result, question);
  const { limit, generalises, baseline_report_ids } = question;
  const subject = `the ${baseline_report_ids ? 'gain' : 'score'} on ${generalises ? 'examples like these' : 'all of its examples'}`;
  const found = result.early_stop?.decisions?.find((decided) => isSameQuestion(decided.question, question));
  // A run decides on the judge's own verdicts, which say nothing about a corrected score.
  if (!found || isCorrected(result))
    return inconclusive(
      `The run stopped early, and did not decide whether ${subject} meets ${formatValue(limit)} under these criteria. ${FINISH_HINT}`,
    );
  const { passed, examples, ci } = found;
  return {
    decision: passed ? 'pass' : 'fail',
    reason: `The run stopped early: ${plural(examples, 'example')} showed that ${subject} ${passed ? 'meets' : 'misses'} the limit of ${formatValue(limit)}.`,
    ci,
    ...(baseline_report_ids && { gain_ci: ci }),
  };
}

/** Checks the result of a stopped run against a threshold. */
export function checkStoppedThreshold(
  result: Evidence,
  limit: number,
  requirements: EvidenceRequirements,
): CheckOutcome {
  if (limit < 0 || limit > 1) return undecidable('The threshold is not between 0 and 1.');
  const { alpha, requireConfidence: generalises } = requirements;
  return answer(result, { limit, direction: result.direction, alpha, generalises }, requirements);
}

/** What a rule requires of a gain: that an interval rules out less than `limit`, or that the gain itself reaches it. */
export type GainLimit = Pick<EarlyQuestion, 'limit' | 'generalises'>;

/** Checks the gain of a stopped run. It passes if every limit is met, and fails if any is missed. */
export function checkStoppedGain(pair: TestedPair, limits: readonly GainLimit[]): CheckOutcome {
  const { baseline, candidate, options } = pair;
  const { direction, direction_guessed, metric } = candidate;
  const { alpha, family } = options;
  if (direction_guessed && !isLikelyHigherBetter(metric))
    return undecidable("The metric's direction is only a guess.");
  if (family === MetricFamily.RankOrOrdinal || family === MetricFamily.ZeroInflatedContinuous)
    return undecidable(`The family ${family} is not tested by its mean.`);
  if (limits.some(({ limit }) => Math.abs(limit) >= 1))
    return undecidable('The margin is not between -1 and 1.');
  const shared = { direction, alpha, baseline_report_ids: sourceReportIds(baseline) };
  const outcomes = limits.map((limit) => answer(candidate, { ...limit, ...shared }, options));
  const first = (decision: string) => outcomes.find((outcome) => outcome.decision === decision);
  return first('fail') ?? first('inconclusive') ?? first('pass') ?? undecidable('The check has no limit.');
}

/** Whether a run stopped because it missed a limit. */
export const stoppedForFailure = ({ early_stop }: Evidence) =>
  early_stop?.decisions?.some(({ passed }) => !passed) ?? false;

import type {
  Direction,
  GateCheck,
  Metric,
  UnscoredResult,
} from '../../../api-models/typescript/axios/models';
import { groupBy } from '../../shared/collections';
import { listFirst, quote, suggest } from '../../shared/text';
import { matchResults } from '../comparison';
import type { Evidence } from '../evidence';
import { isEfficiencyMetric } from '../metric-vocabulary';
import { adjustPValues, assignGroups, type TestedPair, testPair } from '../pair';
import { compareResults, resultKey, resultLabel } from '../results';
import { matchesSelection, type ResultSelection } from '../selection';
import {
  type EvidenceRequirements,
  formatValue,
  inconclusive,
  type SourcedCheck,
  sampleSizeProblem,
} from './check';
import { checkNewerPartialRuns, describeChange } from './paired-results';
import { checkRecovery, hasUsableRatio } from './recovery';
import {
  checkMaxLoss,
  checkSignificantLoss,
  minimumPartialGain,
  type RegressionContext,
} from './regression-rules';
import { sameReportProblem } from './spec-pair';

/** What the regression gate requires. Without either limit, it fails only a significant loss. */
export interface RegressionLimits extends ResultSelection {
  /** Each result's interval must rule out a larger loss, in the metric's own unit. */
  max_loss?: number;
  /** The minimum for the mean over tasks of the candidate's score divided by the baseline's. */
  min_recovery?: number;
}

interface RegressionInput {
  results: readonly Evidence[];
  baseline: readonly Evidence[];
  metrics: ReadonlyMap<string, Metric>;
  requirements: EvidenceRequirements;
  /** The directions that a spec states, by metric. They replace guessed ones. */
  directions: ReadonlyMap<string, Direction>;
  baselineUnscored?: readonly UnscoredResult[];
}

const identify = ({ task, metric, filter }: Evidence) => ({ kind: 'regression', task, metric, filter });

const generalCheck = (metric: string, reason: string): SourcedCheck => ({
  check: { kind: 'regression', metric, blocking: true, ...inconclusive(reason) },
});

/** A selected id that the baseline lacks is probably a typo, which would leave its result unchecked. */
function checkSelection(
  { tasks = [], metrics = [] }: ResultSelection,
  baseline: readonly Evidence[],
): SourcedCheck[] {
  const selected = baseline.filter((result) => matchesSelection({ tasks, metrics }, result));
  return (
    [
      ['task', tasks],
      ['metric', metrics],
    ] as const
  ).flatMap(([kind, ids]) =>
    ids
      .filter((id) => !selected.some((result) => result[kind] === id))
      .map((id) =>
        generalCheck(
          id,
          `The baseline has no selected result for the ${kind} ${quote(id)}.${suggest(
            id,
            baseline.map((result) => result[kind]).filter((known) => known !== id),
          )}`,
        ),
      ),
  );
}

/** Compares every selected result of the baseline with the model's. */
export function checkRegressions(
  limits: RegressionLimits,
  { results, baseline, metrics, requirements, directions, baselineUnscored = [] }: RegressionInput,
): SourcedCheck[] {
  const { max_loss, min_recovery } = limits;
  const { alpha, allowDifferent, minExamples, onEarlyQuestion } = requirements;
  const isEfficiency = ({ metric }: Evidence) => isEfficiencyMetric(metrics.get(metric) ?? { id: metric });
  const blocks = (result: Evidence) => Boolean(limits.metrics?.length) || !isEfficiency(result);
  const select = (all: readonly Evidence[]) => all.filter((result) => matchesSelection(limits, result));
  const { pairs: matched, only_baseline } = matchResults(select(baseline), select(results));

  const tested = matched.map(([before, after]) => {
    const direction = after.direction_guessed ? directions.get(after.metric) : undefined;
    const directed = direction ? { ...after, direction, direction_guessed: undefined } : after;
    const pair = testPair(before, directed, { alpha, allowDifferent, onEarlyQuestion });
    // A partial run is compared on the examples that it shares, so only a stated minimum rules it out.
    const sizeProblem = (side: Evidence, subject?: string) =>
      sampleSizeProblem(
        { ...side, partial: false },
        { ...requirements, minExamples: after.groups?.length ? undefined : minExamples },
        subject,
      );
    const problem =
      sameReportProblem(before, after) ??
      pair.problem ??
      sizeProblem(pair.candidate) ??
      sizeProblem(pair.baseline, "The baseline's run");
    return { before, after, pair: problem ? { ...pair, problem } : pair };
  });
  const pairs = tested.map(({ pair }) => pair);
  const groups = assignGroups(pairs);
  const pairedKeys = new Set(pairs.map(({ candidate }) => resultKey(candidate)));
  const isUnderScoredGroup = (pair: TestedPair) =>
    pairedKeys.has(resultKey({ ...pair.candidate, task: groups.get(pair) ?? '' }));
  const blocking = pairs.filter(({ candidate }) => blocks(candidate));
  const families = groupBy(
    blocking.filter(({ observed }) => observed.p_value !== undefined),
    (pair) => groups.get(pair),
  );
  const adjusted = {
    observed: adjustPValues(blocking, 'observed'),
    worst: adjustPValues(blocking, 'worst'),
    best: adjustPValues(blocking, 'best'),
  };
  const recovered = new Set(
    min_recovery === undefined
      ? []
      : blocking.filter((pair) => !isUnderScoredGroup(pair) && hasUsableRatio(pair)),
  );

  function check(pair: TestedPair): GateCheck {
    const { candidate, problem } = pair;
    const context: RegressionContext = {
      alpha,
      adjustedP: (scenario) => adjusted[scenario].get(pair) ?? pair[scenario].p_value,
      familySize: families.get(groups.get(pair))?.length ?? 1,
      isSubtask: isUnderScoredGroup(pair),
    };
    const significance = () => checkSignificantLoss(pair, context);
    const own = max_loss === undefined ? significance() : checkMaxLoss(pair, max_loss, context);
    // The recovery stands in for the test of each result that it covers.
    const isCoveredByRecovery =
      min_recovery !== undefined &&
      max_loss === undefined &&
      (recovered.has(pair) || isUnderScoredGroup(pair)) &&
      (own.decision !== 'inconclusive' || (own.untested && !candidate.direction_guessed));
    // A subtask is too small to rule out a small loss, so its group does that, and it blocks only if it clearly fails.
    const isCoveredByGroup =
      max_loss !== undefined &&
      isUnderScoredGroup(pair) &&
      !(own.decision === 'fail' && significance().decision !== 'pass');
    const isCovered = problem === undefined && (isCoveredByRecovery || isCoveredByGroup);
    const minimumGain = max_loss === undefined ? minimumPartialGain(pair) : -max_loss;
    const contradiction = isCovered ? checkNewerPartialRuns(pair, { alpha, minimumGain }) : undefined;
    const change = describeChange(pair);
    return {
      ...identify(candidate),
      group: groups.get(pair),
      ...change,
      ...(problem
        ? { gain: undefined }
        : {
            value: change.gain,
            ci: change.gain_ci,
            n: candidate.n,
            adjusted_p_value: adjusted.observed.get(pair),
          }),
      blocking: blocks(candidate) && (!isCovered || contradiction !== undefined),
      ...(contradiction ?? own),
    };
  }

  const missingKeys = new Set(only_baseline.map(resultKey));
  const missing = baseline.filter((result) => missingKeys.has(resultKey(result))).sort(compareResults);
  const baselineTasks = new Set(select(baseline).map(({ task }) => task));
  const unscoredKeys = new Set(baselineUnscored.map(resultKey));
  const checks: SourcedCheck[] = [
    ...checkSelection(limits, baseline),
    ...select(results)
      .filter((result) => unscoredKeys.has(resultKey(result)) && !pairedKeys.has(resultKey(result)))
      .map((result) => ({
        result,
        check: { ...identify(result), blocking: blocks(result), ...inconclusive(UNSCORED_BASELINE) },
      })),
    ...tested.map(({ before, after, pair }) => ({
      result: after,
      baseline: before,
      allowed: pair.allowed,
      check: check(pair),
    })),
    ...missing.map((before) => ({
      baseline: before,
      check: {
        ...identify(before),
        group: before.groups?.findLast((id) => baselineTasks.has(id)),
        baseline_value: before.value,
        blocking: blocks(before),
        ...inconclusive(MISSING_RESULT),
      },
    })),
  ];
  if (min_recovery !== undefined)
    return [
      {
        check: {
          kind: 'recovery',
          metric: 'mean recovery',
          blocking: true,
          ...checkRecovery([...recovered], min_recovery, requirements),
        },
      },
      ...checks,
    ];
  const isDecided = checks.some(
    ({ check }) => check.blocking && (check.decision !== 'pass' || !check.untested || max_loss !== undefined),
  );
  return isDecided ? checks : [generalCheck('all results', NOTHING_TESTED), ...checks];
}

const MISSING_RESULT =
  'The baseline has this result and the model does not. Run it, or leave it out by selecting tasks or metrics.';

const UNSCORED_BASELINE =
  'The baseline attempted this result and did not score it. Run the baseline again, or leave the result out by selecting tasks or metrics.';

const NOTHING_TESTED =
  'No quality result could be tested against the baseline. Report standard errors or per-example scores on both sides, for the same tasks and metrics.';

/** What the regression checks did not cover. */
export function regressionNotes(checks: readonly GateCheck[]): string[] {
  const passed = checks.filter(
    ({ kind, blocking, decision }) => kind === 'regression' && blocking && decision === 'pass',
  );
  const label = ({ task = '', metric, filter }: GateCheck) => resultLabel({ task, metric, filter });
  const untested = passed.filter((check) => check.untested).map(label);
  // A group that has a check of its own speaks for its subtasks.
  const tasks = new Set(checks.map(({ task }) => task));
  const losses = passed
    .filter(({ detectable_loss, group }) => detectable_loss && (group === undefined || !tasks.has(group)))
    .sort((a, b) => (b.detectable_loss ?? 0) - (a.detectable_loss ?? 0))
    .map((check) => `${formatValue(check.detectable_loss ?? 0, 2)} on ${label(check)}`);
  return [
    untested.length > 0 && `Not tested, for lack of uncertainty: ${listFirst(untested, 10)}.`,
    losses.length > 0 && `The gate could have missed a loss of up to ${listFirst(losses, 5)}.`,
  ].filter((note) => typeof note === 'string');
}

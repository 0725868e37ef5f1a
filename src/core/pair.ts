import type { MetricFamily } from '../../api-models/typescript/axios/models';
import { groupBy } from '../shared/collections';
import { type ComparabilityOptions, checkComparability } from './comparability';
import { type Difference, testDifference } from './difference';
import type { EarlyQuestionListener, Evidence } from './evidence';
import { createGroupFinder } from './groups';
import { isCorrected } from './interval';
import { holmAdjust } from './statistics/tests';
import { describeUngraded, type Extreme, imputeUngraded, ungradedProblem } from './ungraded';

export interface PairOptions extends ComparabilityOptions {
  alpha: number;
  family?: MetricFamily;
  onEarlyQuestion?: EarlyQuestionListener;
}

/** The scores as they are, or with all ungraded examples against the candidate or in its favour. */
export type Scenario = 'observed' | Extreme;

/** Two results and the tests of their difference. It holds no per-example scores, so many can be kept at once. */
export interface TestedPair extends Record<Scenario, Difference> {
  /** The results as they were tested: on their shared examples, and with one direction. */
  baseline: Evidence;
  candidate: Evidence;
  options: PairOptions;
  /** The baseline's score that a relative margin is a share of. It does not depend on where a run stopped. */
  referenceValue: number;
  /** Why the difference was not tested. */
  problem?: string;
  /** The settings that differ and were allowed to. */
  allowed: string[];
  notes: string[];
  /** Describes the ungraded examples, if either side has any. */
  ungraded?: string;
}

/** A direction that one side states also applies to a side that would have to guess. */
const withStatedDirection = (result: Evidence, other: Evidence): Evidence =>
  result.direction_guessed && !other.direction_guessed
    ? { ...result, direction: other.direction, direction_guessed: undefined }
    : result;

// In V8, a spread would give each result a hidden class of its own, which is larger than the result.
const withoutSamples = (result: Evidence): Evidence =>
  result.samples ? Object.assign({}, result, { samples: undefined }) : result;

const STOPPED =
  'The run stopped early, so the usual tests do not apply. Resume it without --stop-early to finish it.';

const aboutBaseline = (text: string) => `Baseline: ${text}`;

/** Gives two results one direction. Unless there is a `problem`, `baseline` and `candidate` have the same examples. */
export function alignPair(givenBaseline: Evidence, givenCandidate: Evidence, options: ComparabilityOptions) {
  const [before, after] = [
    withStatedDirection(givenBaseline, givenCandidate),
    withStatedDirection(givenCandidate, givenBaseline),
  ];
  const { pair, allowed, notes, problem: mismatch } = checkComparability(before, after, options);
  const problem =
    after.runProblem ??
    (before.runProblem && aboutBaseline(before.runProblem)) ??
    (before.early_stop && aboutBaseline(STOPPED)) ??
    mismatch ??
    (after.early_stop && isCorrected(before) ? STOPPED : undefined) ??
    ungradedProblem(after) ??
    ungradedProblem(before, "The baseline's run");
  const [baseline, candidate] = problem ? [before, after] : pair;
  return { before, after, baseline, candidate, problem, allowed, notes };
}

/** Tests a candidate's result against a baseline's, if they are comparable. */
export function testPair(
  givenBaseline: Evidence,
  givenCandidate: Evidence,
  options: PairOptions,
): TestedPair {
  const aligned = alignPair(givenBaseline, givenCandidate, options);
  const { before, after, baseline, candidate, problem, allowed, notes } = aligned;
  const tested = testDifference(baseline, candidate, options);
  const isTested = !problem && !after.early_stop;
  const observed = isTested ? tested : { delta: tested.delta, ...(!problem && { note: STOPPED }) };

  const counts = [
    after.ungraded && describeUngraded(after),
    before.ungraded && describeUngraded(before, "The baseline's run"),
  ].filter(Boolean);
  const assuming = (forCandidate: Extreme, forBaseline: Extreme) =>
    !isTested || !counts.length
      ? observed
      : testDifference(
          ...checkComparability(
            imputeUngraded(before, forBaseline, after),
            imputeUngraded(after, forCandidate, before),
            options,
          ).pair,
          options,
        );
  return {
    baseline: withoutSamples(baseline),
    candidate: withoutSamples(candidate),
    options,
    referenceValue: (after.early_stop ? before : baseline).value,
    problem,
    allowed,
    notes: [...notes, ...(before.runNotes ?? []).map(aboutBaseline)],
    ungraded: counts.length ? `${counts.join('. ')}.` : undefined,
    observed,
    worst: assuming('worst', 'best'),
    best: assuming('best', 'worst'),
  };
}

/**
 * The group that each subtask is corrected and shown under: the outermost one that has a tested pair itself, else its
 * direct parent. A pair that is in no group has no entry.
 */
export function assignGroups(pairs: readonly TestedPair[]): Map<TestedPair, string> {
  const findGroup = createGroupFinder(pairs.map(({ candidate }) => candidate));
  return new Map(
    pairs.flatMap((pair) => {
      const { groups, members } = pair.candidate;
      const group = findGroup({ groups, isGroup: members !== undefined });
      return group === undefined ? [] : [[pair, group] as const];
    }),
  );
}

/**
 * Holm's correction, in which a group counts once and its subtasks are corrected among themselves. The other results
 * are falsely "worse" with a chance of about alpha / 2. The groups then share half of that again, which keeps the total
 * within alpha although tests on small counts are approximate.
 */
export function adjustPValues(pairs: readonly TestedPair[], scenario: Scenario): Map<TestedPair, number> {
  const groups = assignGroups(pairs);
  const families = groupBy(
    pairs.filter((pair) => pair[scenario].p_value !== undefined),
    (pair) => groups.get(pair),
  );
  const groupCount = families.size - Number(families.has(undefined));
  const groupFactor = groupCount * (families.has(undefined) ? 2 : 1);
  return new Map(
    [...families].flatMap(([group, family]) => {
      const adjusted = holmAdjust(family.map((pair) => pair[scenario].p_value ?? 1));
      const factor = group === undefined ? 1 : groupFactor;
      return family.map((pair, index) => [pair, Math.min(1, factor * (adjusted[index] ?? 1))] as const);
    }),
  );
}

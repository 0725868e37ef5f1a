import type { EvalSpec } from '../../../api-models/typescript/axios/models';
import { compareText, didYouMean, listFirst, plural, quote } from '../../shared/text';
import type { Evidence } from '../evidence';
import { countExamples, indexSlices } from '../slices/slice';
import { toUnits } from '../statistics/clusters';
import { completeSampleValues } from '../statistics/samples';
import { describeUngraded } from '../ungraded';
import { type CheckOutcome, inconclusive, pass, type SourcedCheck } from './check';
import { undecidable } from './early-stop';
import { checkTarget, explainMissingResult, findBaseline, findResult } from './lookup';
import { explainMissingName } from './spec-slice';

const MAX_LISTED = 5;
const MINIMUM_KEY = 'min_examples_per_class';

const isName = (name: unknown): name is string => typeof name === 'string' && name.trim() !== '';

/** The policy's rule, or why it has none. Specs are stored with any values here, so the schema cannot check them. */
function readRule(minimum: unknown, stratifyBy: unknown): { minimum: number; names: string[] } | string {
  if (typeof minimum !== 'number' || !Number.isInteger(minimum) || minimum < 0)
    return 'coverage_policy.min_examples_per_class cannot be enforced, because it is not a whole number of 0 or more. Correct or remove it.';
  const names: unknown[] = [stratifyBy].flat();
  return names.length && names.every(isName)
    ? { minimum, names: [...new Set(names)] }
    : 'coverage_policy.min_examples_per_class cannot be enforced without the classes. Set coverage_policy.stratify_by to a slice name, or a list of them.';
}

/** The policy takes any key, so the schema cannot catch a slip that would turn its rule off. */
function explainMisspeltKey(keys: readonly string[]): string | undefined {
  const key = keys.find(
    (each) => each !== MINIMUM_KEY && /^min/i.test(each) && didYouMean(each, [MINIMUM_KEY]),
  );
  return (
    key && `The key ${quote(key)} of coverage_policy cannot be enforced.${didYouMean(key, [MINIMUM_KEY])}`
  );
}

/** Counting needs every example, but not a score that is their mean. */
function hasAllSamples(result: Evidence): boolean {
  const { samples = [], n } = result;
  if (!samples.length) return false;
  return samples.length === n || toUnits(samples).length === n || completeSampleValues(result) !== undefined;
}

function checkClasses(name: string, minimum: number, result: Evidence, baseline?: Evidence): CheckOutcome {
  const { samples = [], partial, ungraded } = result;
  const index = indexSlices(samples);
  const classes = index.get(name);
  if (!classes) return inconclusive(explainMissingName(name, index.keys()));
  const unlabelled = samples.length - [...classes.values()].flat().length;
  if (unlabelled)
    return inconclusive(
      `The run has ${plural(unlabelled, 'example')} with no ${quote(name)}. Give every example a class.`,
    );
  const expected = indexSlices(baseline?.samples ?? []).get(name);
  const counts = [...new Set([...classes.keys(), ...(expected?.keys() ?? [])])]
    .map((value) => ({ value, count: countExamples(result, classes.get(value) ?? []) }))
    .sort((a, b) => a.count - b.count || compareText(a.value, b.value));
  const value = counts[0]?.count;
  const short = counts
    .filter(({ count }) => count < Math.max(1, minimum))
    .map(({ value, count }) => `${quote(value)} has ${count || 'none, though the baseline has some'}`);
  if (short.length) {
    const list = listFirst(short, MAX_LISTED, { separator: '; ' });
    const reason = `Each class of ${quote(name)} needs ${plural(minimum, 'example')}, but ${list}. Run more examples.`;
    return { ...inconclusive(reason), value };
  }
  const listsAllClasses =
    baseline && expected && hasAllSamples(baseline) && !baseline.partial && !baseline.ungraded;
  if ((partial || ungraded) && !listsAllClasses) {
    const gap = partial ? 'The run covered only part of the task' : describeUngraded(result);
    return inconclusive(
      `${gap}, so a whole class of ${quote(name)} may be missing. Complete it, or provide a complete baseline that has the classes.`,
    );
  }
  return {
    ...pass(`Each class of ${quote(name)} has at least ${plural(minimum, 'example')}.`),
    value,
    notes:
      baseline && !expected
        ? [`The baseline has no slice named ${quote(name)}, so its classes are unknown.`]
        : undefined,
  };
}

/** Enforces `min_examples_per_class` on the primary metric's examples, with one check for each name in `stratify_by`. */
export function checkCoverage(
  { primary_metric, coverage_policy }: EvalSpec,
  results: readonly Evidence[],
  baselineResults: readonly Evidence[] = [],
): SourcedCheck[] {
  const rule =
    coverage_policy?.min_examples_per_class == null
      ? explainMisspeltKey(Object.keys(coverage_policy ?? {}))
      : readRule(coverage_policy.min_examples_per_class, coverage_policy.stratify_by);
  if (rule === undefined) return [];
  const query = { ...primary_metric, slice: undefined };
  const result = findResult(query, results);
  const baseline = result && findBaseline(query, result, baselineResults);

  const evaluate = (): CheckOutcome[] => {
    if (typeof rule === 'string') return [inconclusive(rule)];
    if (!result) return [inconclusive(explainMissingResult(query, results))];
    if (result.runProblem) return [inconclusive(result.runProblem)];
    if (baseline?.runProblem) return [inconclusive(`Baseline: ${baseline.runProblem}`)];
    if (result.early_stop) return [undecidable('Classes are not counted during a run.')];
    if (!hasAllSamples(result))
      return [
        inconclusive(
          'The run lacks some or all of its per-example scores, which counting classes needs. Add them.',
        ),
      ];
    const { minimum, names } = rule;
    return names.map((name) => ({
      threshold: minimum,
      n: result.n,
      ...checkClasses(name, minimum, result, baseline),
    }));
  };
  return evaluate().map((outcome) => ({
    result,
    baseline,
    check: { kind: 'coverage', ...checkTarget(query, result), blocking: true, ...outcome },
  }));
}

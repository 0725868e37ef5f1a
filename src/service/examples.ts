import {
  type ExampleList,
  ExampleOutcome,
  type ExampleSlice,
  type ExampleTotals,
} from '../../api-models/typescript/axios/models';
import { matchResults } from '../core/comparison';
import type { Evidence } from '../core/evidence';
import { examplesOfPair, examplesOfResult, type ScoredExample, sortExamples } from '../core/examples';
import { isEfficiencyMetric } from '../core/metric-vocabulary';
import { resultKey, resultLabel } from '../core/results';
import { matchesSelection, type ResultSelection } from '../core/selection';
import { sum } from '../core/statistics/average';
import { getOwn, groupBy, indexById } from '../shared/collections';
import { RequestError } from '../shared/errors';
import { type PageRequest, slice as pageOf, pagination } from '../shared/paging';
import { compareText, listFirst, naturalKey, quote, suggest } from '../shared/text';
import { metricDefinitions } from './definitions';
import { loadEvidence, skippingEmptyReports, withSamples } from './evidence';
import { describeExamples, slicesOf, withOrigins } from './example-details';
import type { Source } from './source';
import type { Subject } from './subject';

export interface ExamplesRequest extends ResultSelection, PageRequest {
  candidate: Subject;
  baseline?: Subject;
  /** The filter of the candidate's results, or `none`. */
  filter?: string;
  outcomes?: readonly ExampleOutcome[];
  /** The slices that an example must all be in, each as `NAME=VALUE`. */
  slice?: readonly string[];
  /** Settings that may differ between the two sides. */
  allow_different?: readonly string[];
  omit_text?: boolean;
}

/** A candidate's result, with the baseline's if there is a baseline. */
type Sides = { candidate: Evidence; baseline?: Evidence };
type Note = { label: string; text: string };

const MAX_SLICE_VALUES = 200;
const MAX_NOTES = 20;
const CHANGES: readonly ExampleOutcome[] = [
  ExampleOutcome.Regressed,
  ExampleOutcome.Improved,
  ExampleOutcome.Unchanged,
];

const invalid = (message: string) => new RequestError('invalid_request', message);

/** The results that the request names. A name that matches nothing is an error, and not an empty list. */
function selectResults(results: readonly Evidence[], request: ExamplesRequest): Evidence[] {
  const { tasks, metrics, filter } = request;
  const wanted = { task: tasks, metric: metrics, filter: filter === undefined ? [] : [filter] };
  for (const kind of ['task', 'metric', 'filter'] as const) {
    const known = new Set(results.map((result) => result[kind] ?? 'none'));
    const unknown = wanted[kind]?.find((id) => !known.has(id));
    if (unknown !== undefined)
      throw invalid(`The run has no result with the ${kind} ${quote(unknown)}.${suggest(unknown, known)}`);
  }
  return results.filter(
    (result) =>
      matchesSelection(request, result) && (filter === undefined || filter === (result.filter ?? 'none')),
  );
}

/** The results to list, without groups that would repeat their subtasks, and notes on the others that are left out. */
async function chooseResults(source: Source, request: ExamplesRequest, baselineSource: Source) {
  const { results } = await loadEvidence(source, request.candidate);
  const selected = selectResults(results, request);
  const definitions = indexById(await metricDefinitions(source, selected));
  const quality = selected.filter(
    ({ metric }) => !isEfficiencyMetric(definitions.get(metric) ?? { id: metric }),
  );
  const listed = request.metrics?.length || !quality.length ? selected : quality;
  const keys = new Set(listed.map(resultKey));
  const wanted = new Set(
    listed.filter(({ members }) => !members?.every((member) => keys.has(resultKey(member)))),
  );
  if (!request.baseline) return { sides: [...wanted].map((candidate): Sides => ({ candidate })), notes: [] };

  const before = await loadEvidence(baselineSource, request.baseline, 'The baseline');
  const sides = matchResults(before.results, results)
    .pairs.filter(([, candidate]) => wanted.has(candidate))
    .map(([baseline, candidate]): Sides => ({ baseline, candidate }));
  for (const { candidate } of sides) wanted.delete(candidate);
  const notes = [...wanted].map((result) => ({
    label: resultLabel(result),
    text: 'The baseline has no such result.',
  }));
  return { sides, notes };
}

function listSlices(examples: readonly ScoredExample[]): ExampleSlice[] {
  const valuesByName = new Map<string, Set<string>>();
  for (const example of examples)
    for (const [name, value] of Object.entries(slicesOf(example) ?? {}))
      valuesByName.set(name, (valuesByName.get(name) ?? new Set<string>()).add(value));
  return [...valuesByName]
    .map(([name, values]) => ({
      name,
      values: [...values].sort((a, b) => compareText(naturalKey(a), naturalKey(b))),
    }))
    .sort((a, b) => compareText(a.name, b.name));
}

function inSlice(examples: ScoredExample[], slices: readonly ExampleSlice[], slice: string): ScoredExample[] {
  // A name can contain "=" too, so the known names decide where it ends.
  const known = slices.findLast(({ name }) => slice.startsWith(`${name}=`));
  const [name = ''] = known ? [known.name] : slice.split('=');
  if (name === slice) throw invalid(`Write the slice ${quote(slice)} as NAME=VALUE, such as category=law.`);
  // Without examples, the notes say what is wrong.
  if (!examples.length) return examples;
  if (!known) {
    const names = slices.map((other) => other.name);
    const hint =
      suggest(name, names) || ' These examples have no slices, which come from fields such as category.';
    throw invalid(`There is no slice named ${quote(name)}.${hint}`);
  }
  const value = slice.slice(name.length + 1);
  if (!known.values.includes(value))
    throw invalid(`No example has ${quote(value)} as its ${quote(name)}.${suggest(value, known.values)}`);
  return examples.filter((example) => getOwn(slicesOf(example), name) === value);
}

const hasOutcome = ({ outcome, candidate }: ScoredExample, wanted: ExampleOutcome) =>
  outcome === wanted || candidate.outcome === wanted;

/** A task's metrics usually lack the same examples, so each task counts once. */
const countUngraded = (results: readonly Evidence[]) =>
  sum(
    [...groupBy(results, ({ task }) => task).values()].map((ofTask) =>
      ofTask.reduce((most, { ungraded = 0 }) => Math.max(most, ungraded), 0),
    ),
  );

function countOutcomes(
  examples: readonly ScoredExample[],
  sides: readonly Sides[],
  hasBaseline: boolean,
): ExampleTotals {
  const count = (outcome: ExampleOutcome) =>
    sum(examples.map((example) => Number(hasOutcome(example, outcome))));
  return {
    failed: count(ExampleOutcome.Failed),
    scored: count(ExampleOutcome.Scored),
    passed: count(ExampleOutcome.Passed),
    ungraded: countUngraded(sides.map(({ candidate }) => candidate)),
    ...(hasBaseline && {
      regressed: count(ExampleOutcome.Regressed),
      improved: count(ExampleOutcome.Improved),
      unchanged: count(ExampleOutcome.Unchanged),
      baseline_ungraded: countUngraded(sides.flatMap(({ baseline }) => baseline ?? [])),
    }),
  };
}

/** One line for each distinct note, with the results that it is about. */
function mergeNotes(notes: readonly Note[]): string[] {
  const lines = [...groupBy(notes, ({ text }) => text)].map(([text, same]) => {
    const labels = same.map(({ label }) => label);
    return `${listFirst(labels, 3)}: ${text}`;
  });
  const rest = lines.splice(MAX_NOTES).length;
  return rest ? [...lines, `Other notes: ${rest}. Select a task to see its own.`] : lines;
}

/** Lists a run's examples, or those of two runs side by side. The baseline can come from a source of its own. */
export async function listExamples(
  source: Source,
  request: ExamplesRequest,
  baselineSource = source,
): Promise<ExampleList> {
  const { outcomes = [] } = request;
  const change = outcomes.find((outcome) => CHANGES.includes(outcome));
  if (change && !request.baseline)
    throw invalid(`The outcome ${quote(change)} needs a baseline to compare with.`);

  const { sides, notes } = await chooseResults(source, request, baselineSource);
  const parts: ScoredExample[][] = [];
  const oldScores = withOrigins(skippingEmptyReports(baselineSource));
  const newScores = withOrigins(skippingEmptyReports(source));
  for (const { baseline, candidate } of sides) {
    const after = await withSamples(newScores, candidate);
    const found = baseline
      ? examplesOfPair(await withSamples(oldScores, baseline), after, {
          allowDifferent: request.allow_different,
        })
      : examplesOfResult(after);
    parts.push(found.examples);
    notes.push(...found.notes.map((text) => ({ label: resultLabel(candidate), text })));
  }
  const all = parts.flat();
  const slices = listSlices(all);
  const sliced = (request.slice ?? []).reduce((examples, slice) => inSlice(examples, slices, slice), all);
  const matching = sliced.filter(
    (example) => !outcomes.length || outcomes.some((outcome) => hasOutcome(example, outcome)),
  );
  const page = pageOf(sortExamples(matching), request);
  return {
    examples: await describeExamples(
      { candidate: source, baseline: baselineSource },
      page.items,
      request.omit_text,
    ),
    totals: countOutcomes(sliced, sides, request.baseline !== undefined),
    slices: slices.map(({ name, values }) => ({ name, values: values.slice(0, MAX_SLICE_VALUES) })),
    notes: mergeNotes(notes),
    pagination: pagination(page, request),
  };
}

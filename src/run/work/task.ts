/** Turns finished work into tasks that the engine runs against a judge. */
import { createHash } from 'node:crypto';
import type { Rating } from '../../../api-models/typescript/axios/models';
import { average } from '../../core/statistics/average';
import { ownSteps } from '../../core/trajectory/totals';
import { isHierarchical } from '../../core/trajectory/tree';
import { groupBy } from '../../shared/collections';
import { quote, suggest } from '../../shared/text';
import type { ChatRequest, Endpoint } from '../chat';
import type { EngineOptions } from '../engine';
import { RunSetupError } from '../errors';
import { type Criterion, checkColumns, judgeRequest, judgeSetup, rate, type Ungraded } from '../judge/index';
import type { AttemptOutcome, RunTask } from '../task';
import { describeKept, keptRatings, scoreOfRating } from './kept-ratings';
import { listViews, rowOf, typesOf, type View } from './views';
import type { Work, WorkItem, WorkTask } from './work';

export interface JudgingOptions {
  criteria: readonly Criterion[];
  judge: Endpoint;
  /** Rates each step of this type, in lower case, in place of the whole item. */
  stepType?: string;
}

export interface JudgingTask extends RunTask {
  /** The attempts at each of `examples`. */
  items: WorkItem[][];
  /** The most requests that an example needs, if no reply is invalid. */
  requestsOf(index: number): ChatRequest[];
}

/** An item with nothing to judge still has its kept ratings. */
const viewsOf = (item: WorkItem, stepType: string | undefined): (View | undefined)[] => {
  const views = item.gap === undefined ? listViews(item, stepType) : [];
  return views.length || stepType !== undefined ? views : [undefined];
};

/** An item's score is the mean over its views. It has none unless every view is rated. */
async function rateItem(
  item: WorkItem,
  { criteria, judge, stepType }: JudgingOptions,
  signal: AbortSignal,
): Promise<AttemptOutcome> {
  const views = viewsOf(item, stepType);
  const nothing: Ungraded = {
    kind: 'no_verdict',
    ungraded: item.gap ?? `The item has no step of the type ${quote(stepType ?? '')}.`,
  };
  const ratings: Rating[] = [...(item.ratings ?? [])];
  const scores = new Map<string, number>();
  const gaps = new Map<string, Ungraded>();
  for (const criterion of criteria) {
    const values: number[] = [];
    const given: Rating[] = [];
    if (!views.length) gaps.set(criterion.label, nothing);
    for (const view of views) {
      const kept = keptRatings(item, criterion, view?.step);
      if (kept.length) {
        values.push(average(kept.map(scoreOfRating)));
        continue;
      }
      const judgement = view ? await rate(criterion, view, judge, signal) : nothing;
      if ('ungraded' in judgement) {
        gaps.set(criterion.label, judgement);
        break;
      }
      values.push(judgement.score);
      given.push({ ...judgement.rating, step: view?.step });
    }
    // A report made from the ratings of only some steps would score the item on those.
    if (gaps.has(criterion.label)) continue;
    scores.set(criterion.label, average(values));
    ratings.push(...given);
  }
  // A resumed run tries an attempt again only after a failed call.
  const gap = [...gaps.values()].find(({ kind }) => kind === 'call') ?? [...gaps.values()][0];
  const replies = [...gaps].flatMap(([label, { reply }]) =>
    reply === undefined ? [] : [[label, reply] as const],
  );
  return {
    scores: Object.fromEntries(scores),
    ungraded: gap && [...gaps.keys()],
    error: gap && { kind: gap.kind, message: gap.ungraded },
    judge_replies: replies.length ? Object.fromEntries(replies) : undefined,
    ratings: ratings.length ? ratings : undefined,
    input: item.input,
    output: item.output,
    // The input and output alone would lose the hierarchy, and the steps that the ratings are about.
    trajectory:
      item.trajectory && (stepType !== undefined || isHierarchical(item.trajectory))
        ? { ...item.trajectory }
        : undefined,
  };
}

function describeMetric(
  criterion: Criterion,
  items: readonly WorkItem[],
  { judge, stepType }: JudgingOptions,
) {
  const rated = items.filter(({ ratings }) => ratings?.some(({ label }) => label === criterion.label));
  const kept = rated.flatMap((item) =>
    viewsOf(item, stepType).flatMap((view) => keptRatings(item, criterion, view?.step)),
  );
  return {
    metric: criterion.label,
    direction: criterion.direction,
    // A setting that only one side reports is no difference, so these two are always there.
    setup: {
      ...judgeSetup(judge, criterion),
      step_type: stepType ?? false,
      kept_ratings: describeKept(kept, criterion),
    },
  };
}

/** A result with the source's task, metric and filter would take the place of the source's own. */
function chooseFilter({ filter, sourceMetrics = [] }: WorkTask, criteria: readonly Criterion[]) {
  if (!criteria.some(({ label }) => sourceMetrics.includes(label))) return filter;
  return filter === undefined ? 'judged' : `${filter} judged`;
}

function toTask(work: WorkTask, options: JudgingOptions): JudgingTask {
  const { criteria, stepType } = options;
  const groups = [...groupBy(work.items, ({ example_id }) => example_id)];
  const items = groups.map(([, attempts]) => attempts);
  const examples = groups.map(([example_id, attempts]) => {
    const { doc_hash, target, slices } = attempts[0] ?? {};
    if (attempts.some((attempt) => attempt.doc_hash !== doc_hash))
      throw new RunSetupError(
        `The rows of the example ${quote(attempts[0]?.input ?? example_id)} differ in their input or target. Give each example its own id.`,
      );
    return { example_id, doc_hash, target, slices };
  });
  return {
    name: work.name,
    filter: chooseFilter(work, criteria),
    partial: work.partial,
    size: work.size,
    setup: work.setup,
    metrics: criteria.map((criterion) => describeMetric(criterion, work.items, options)),
    examples,
    judge: options.judge,
    items,
    countAttempts: (index) => items[index]?.length ?? 0,
    requestsOf: (index) =>
      (items[index] ?? []).flatMap((item) =>
        viewsOf(item, stepType).flatMap((view) =>
          criteria.flatMap((criterion) =>
            view && !keptRatings(item, criterion, view.step).length
              ? criterion.questions.map((question) => judgeRequest(criterion, view, question))
              : [],
          ),
        ),
      ),
    async attempt(index, { epoch, signal, judge = options.judge }) {
      const item = items[index]?.[epoch - 1];
      if (!item) throw new RangeError(`There is no attempt ${epoch} at index ${index}.`);
      return rateItem(item, { ...options, judge }, signal);
    },
  };
}

function requireJudgeable(items: readonly WorkItem[], { criteria, stepType }: JudgingOptions): void {
  const usable = items.filter(({ gap }) => gap === undefined);
  if (!usable.length) throw new RunSetupError(`There is nothing to judge. ${items[0]?.gap}`);
  checkColumns(criteria, new Set(usable.flatMap((item) => Object.keys(rowOf(item)))));
  if (stepType === undefined) return;
  const types = new Set(
    usable.flatMap(({ trajectory }) => (trajectory ? ownSteps(trajectory).flatMap(typesOf) : [])),
  );
  if (!types.has(stepType))
    throw new RunSetupError(
      `No step has the type ${quote(stepType)}.${types.size ? suggest(stepType, types) : ' Omit --step-type.'}`,
    );
}

/** @throws {@link RunSetupError} if the criteria cannot be applied to the work. */
export function toJudgingTasks({ tasks }: Work, options: JudgingOptions): JudgingTask[] {
  requireJudgeable(
    tasks.flatMap(({ items }) => items),
    options,
  );
  return tasks.map((task) => toTask(task, options));
}

/** Changes with anything that the judge reads or keeps, so that a run is resumed only on the same work. */
function hashAnswers(tasks: readonly JudgingTask[]): string {
  const hash = createHash('sha256');
  for (const { items } of tasks) for (const item of items.flat()) hash.update(JSON.stringify(item));
  return hash.digest('hex').slice(0, 16);
}

/** The engine's options that make the run a report of the model that did the work. */
export function describeSubject(
  { model, source_report_id, created_at, undated }: Work,
  tasks: readonly JudgingTask[],
): Pick<EngineOptions, 'subject' | 'epochs'> {
  return {
    epochs: tasks.flatMap(({ items }) => items).reduce((most, { length }) => Math.max(most, length), 1),
    subject: {
      model: model ?? `local/${tasks[0]?.name}`,
      source_report_id,
      judged: { answers: hashAnswers(tasks), created_at, undated },
    },
  };
}

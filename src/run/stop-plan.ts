/** Finds what a gate would ask of a run, by gating stand-in results before the run starts. */
import {
  Direction,
  type EarlyQuestion,
  type RunHeader,
  type RunMetric,
} from '../../api-models/typescript/axios/models';
import { type Evidence, evidenceFromReport } from '../core/evidence';
import { decideGate, type GateInput, listEarlyQuestions } from '../core/gate/decide';
import { FINISH_HINT } from '../core/gate/early-stop';
import { findBaseline } from '../core/gate/lookup';
import { inferScaleKind, isEfficiencyMetric } from '../core/metric-vocabulary';
import { resultKey, resultLabel } from '../core/results';
import { RUBRIC_SCALE } from '../core/statistics/rubric';
import { completeSampleValues } from '../core/statistics/samples';
import { groupBy, indexById } from '../shared/collections';
import type { PlannedExample } from './plan';

/** A gate without the run's results. The baseline's results need their per-example scores. */
export type StopCriteria = Omit<GateInput, 'model' | 'results'>;

export interface PlannedQuestion {
  task: string;
  metric: string;
  question: EarlyQuestion;
  /** For a gain, the baseline's scores by example id. */
  baseline?: ReadonlyMap<string, number[]>;
}

export interface StopPlan {
  /** The questions that can fail the gate. */
  questions: PlannedQuestion[];
  /** Whether the gate passes once all of them have. */
  canPass: boolean;
  /** The results that blocking checks use. Each needs enough examples before a pass. */
  required: Set<string>;
  /** The checks that cannot be decided early, and why. */
  notices: string[];
}

/**
 * Whether a metric's scores are expected to be from 0 to 1. If lower is better, its name must say so, because a count
 * of mistakes could pass on its zeros before a rare large value came.
 */
export function isBettable({ metric, direction, setup }: RunMetric): boolean {
  const scale = inferScaleKind(metric);
  if (isEfficiencyMetric({ id: metric }) || setup?.scale === RUBRIC_SCALE) return false;
  return direction === Direction.LowerIsBetter ? scale === 'proportion' : scale !== 'unbounded';
}

const isFromSpec = (kind: string) => kind !== 'regression' && kind !== 'recovery';

function standInResults(
  header: RunHeader,
  examples: readonly PlannedExample[],
  criteria: StopCriteria,
): Evidence[] {
  const { model, created_at, tasks } = header;
  const byTask = groupBy(examples, ({ task }) => task.name);
  const report = {
    id: 'this run',
    report_type: 'evalguard-run',
    model_name: model,
    namespace: '',
    warnings: [],
    created_at,
    tasks: tasks.map(({ task, size, setup }) => ({ task_ref: task, n_samples: { original: size }, setup })),
    results: tasks.flatMap(({ task, metrics, planned }) =>
      metrics.map((metric) => ({
        task,
        ...metric,
        value: 0.5,
        n: planned,
        partial: true,
        early_stop: { planned },
      })),
    ),
  };
  return evidenceFromReport(report, indexById(criteria.metrics ?? [])).map((result) => ({
    ...result,
    samples: byTask
      .get(result.task)
      ?.map(({ example: { example_id, doc_hash } }) => ({ example_id, doc_hash, value: result.value })),
  }));
}

/** The baseline's scores for each example, unless they are not independent scores from 0 to 1. */
function scoresByExample(baseline: Evidence | undefined, { samples: planned = [] }: Evidence) {
  if (!baseline || !completeSampleValues(baseline)?.every((value) => value >= 0 && value <= 1))
    return undefined;
  const { samples = [] } = baseline;
  const byExample = groupBy(samples, ({ example_id }) => example_id.replace(/#epoch-\d+$/, ''));
  const clusters = groupBy(samples, ({ cluster, example_id }) => cluster ?? example_id);
  if (clusters.size < byExample.size || samples.some(({ weight = 1 }) => weight !== 1)) return undefined;
  return new Map(
    planned.map(({ example_id, doc_hash }) => [
      example_id,
      (byExample.get(example_id) ?? [])
        .filter((sample) => !doc_hash || !sample.doc_hash || sample.doc_hash === doc_hash)
        .map(({ value }) => value),
    ]),
  );
}

export function planStop(
  header: RunHeader,
  examples: readonly PlannedExample[],
  criteria: StopCriteria,
): StopPlan {
  const model = { id: header.model, name: header.model, namespace: '' };
  const results = standInResults(header, examples, criteria);
  const notices = new Set<string>();
  const asked = new Map<string, PlannedQuestion>();
  listEarlyQuestions({ ...criteria, model, results }, (result, question) => {
    const { task, metric } = result;
    const whole = results.find((other) => resultKey(other) === resultKey(result)) ?? result;
    const isPaired = question.baseline_report_ids !== undefined;
    const baseline = isPaired
      ? scoresByExample(findBaseline({ name: metric }, result, criteria.baseline ?? []), whole)
      : undefined;
    if (!isBettable({ metric, direction: question.direction, setup: result.setup }))
      notices.add(`${resultLabel(result)}: The scores are not known to be from 0 to 1.`);
    else if (isPaired && !baseline)
      notices.add(
        `${resultLabel(result)}: The baseline lacks an independent score from 0 to 1 for each example.`,
      );
    else asked.set(JSON.stringify([task, metric, question]), { task, metric, question, baseline });
  });

  const gateIf = (questions: PlannedQuestion[], failing?: PlannedQuestion) =>
    decideGate({
      ...criteria,
      model,
      results: results.map((result) => {
        const decisions = questions
          .filter((planned) => resultKey(planned) === resultKey(result))
          .map((planned) => ({ question: planned.question, passed: planned !== failing, examples: 1 }));
        return { ...result, early_stop: { planned: result.n ?? 0, decisions } };
      }),
    });
  const all = [...asked.values()];
  const questions = all.filter((planned) => gateIf(all, planned).decision === 'fail');
  const { decision, checks } = gateIf(questions);
  const blocking = checks.filter((check) => check.blocking);
  const explained = [...notices];
  for (const { kind, task, metric, decision, reason } of blocking) {
    const label = task === undefined ? metric : resultLabel({ task, metric });
    // The stand-in scores mean nothing to the reader.
    const cause =
      (task !== undefined || isFromSpec(kind)) && !results.some((result) => result.metric === metric)
        ? 'The metric is not known before the run.'
        : reason.replace(/^From \S+ to \S+ /, '').replace(` ${FINISH_HINT}`, '');
    if (decision !== 'pass' && !explained.some((notice) => notice.startsWith(`${label}:`)))
      notices.add(`${label}: ${cause}`);
  }
  return {
    questions,
    canPass: decision === 'pass' && questions.length > 0,
    required: new Set(
      blocking.flatMap(({ task, metric }) => (task === undefined ? [] : resultKey({ task, metric }))),
    ),
    notices: decision === 'pass' ? [] : [...notices],
  };
}

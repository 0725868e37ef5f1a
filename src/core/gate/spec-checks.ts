import {
  type EvalSpec,
  type GateCheckKind,
  type Interval,
  type Metric,
  MetricFamily,
  type MetricSpec,
} from '../../../api-models/typescript/axios/models';
import { metricOf } from '../derive';
import type { Evidence } from '../evidence';
import { intervalAt } from '../statistics/precision';
import { findResult, whyAbsent } from './lookup';
import { type Answer, type Finding, inconclusive, opposition, pass, shortfall, standardOf } from './standard';
import { doubtScale, judgeThreshold } from './threshold';

interface Question {
  kind: GateCheckKind;
  wanted: MetricSpec;
  blocking: boolean;
}

const questionsOf = (spec: EvalSpec): Question[] => [
  { kind: 'primary', wanted: spec.primary_metric, blocking: true },
  ...(spec.secondary_metrics ?? []).map((wanted) => ({ kind: 'secondary', wanted, blocking: false })),
  ...(spec.guardrails ?? []).map((wanted) => ({
    kind: 'guardrail',
    wanted,
    blocking: wanted.blocking ?? true,
  })),
];

/**
 * One finding for each metric of a spec.
 * @param isJudgedElsewhere Whether another check can decide, so that the primary metric needs no threshold.
 */
export function checkSpec(
  spec: EvalSpec,
  results: readonly Evidence[],
  metrics: ReadonlyMap<string, Metric>,
  isJudgedElsewhere: boolean,
): Finding[] {
  const standard = standardOf(spec);
  const isShare = standard.family === MetricFamily.Proportion;

  function judge({ kind, wanted }: Question, result: Evidence, ci: Interval | undefined): Answer {
    const { threshold, direction } = wanted;
    const unfit = opposition(wanted, result) ?? shortfall(result, standard);
    if (unfit) return inconclusive(unfit);
    if (threshold == null) {
      return kind === 'primary' && !isJudgedElsewhere
        ? inconclusive('Nothing judges the primary metric. Give it a threshold, or give a baseline.')
        : pass('It was measured, and has no threshold.');
    }
    const metric = metricOf(result, metrics);
    const doubt = kind === 'primary' && !isShare ? undefined : doubtScale(result.value, threshold, metric);
    return doubt ?? judgeThreshold(result, ci, { threshold, direction }, standard);
  }

  return questionsOf(spec).map((question) => {
    const { kind, wanted, blocking } = question;
    const result = findResult(wanted, results);
    const asked = { kind, ...subjectOf(wanted, result), threshold: wanted.threshold ?? undefined, blocking };
    if (!result) return { check: { ...asked, ...inconclusive(whyAbsent(wanted, results)) } };
    const ci = intervalAt(result, standard.alpha);
    const answer = judge(question, result, ci);
    return { result, check: { ...asked, value: result.value, ci, n: result.n, ...answer } };
  });
}

/** What a check is about: its result, else what the spec asked for. */
export const subjectOf = ({ task, name, filter }: MetricSpec, result: Evidence | undefined) =>
  result
    ? { task: result.task, metric: result.metric, filter: result.filter }
    : { task: task || undefined, metric: name, filter: filter && filter !== 'none' ? filter : undefined };

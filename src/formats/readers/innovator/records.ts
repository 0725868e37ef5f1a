// Report ids hash the warnings and skip reasons in this file, so do not reword them. See `Format.claim`.
import { TrialOutcome } from '../../../../api-models/typescript/axios/models';
import { sum } from '../../../core/statistics/average';
import { FormatError } from '../../../parsing/error';
import { groupBy } from '../../../shared/collections';
import { plural, quote } from '../../../shared/text';
import {
  asArray,
  asDecimal,
  asNonNegativeInteger,
  asObject,
  asString,
  valueAt,
} from '../../../shared/values';
import type { Reading } from '../../format';
import { asErrorText } from '../agents/fields';
import { combinedWarning, type ReadErrors } from '../agents/read-errors';
import { type Attempt, buildAgentReading } from '../agents/reading';

const MAX_SCORE = 100;
export const UNNAMED_TASK = 'task';

export interface EvaluationRecord {
  task: string;
  /** The number of evaluations that the run had requested, including this one. */
  number?: number;
  score?: number;
  error?: string;
  /** What each evaluator returned. */
  details: Record<string, unknown>;
}

export const isEvalRecord = (value: unknown) =>
  asString(valueAt(value, 'observation_type'))?.toLowerCase() === 'eval';
export const isConfig = (document: unknown) =>
  ['task_name', 'max_working_time', 'max_steps'].every((field) => valueAt(document, field) !== undefined);
/** Fields that show that an object with a `score` is some other tool's result. */
const OTHER_FORMAT_FIELDS = [
  'observation_type',
  'results',
  'task_name',
  'task',
  'model',
  'model_name',
  'metric',
];
export const hasOwnScore = (document: unknown) =>
  valueAt(document, 'score') !== undefined &&
  !asObject(valueAt(document, 'score')) &&
  OTHER_FORMAT_FIELDS.every((field) => valueAt(document, field) === undefined);
/** What a task's evaluator returns. Without `error` or `message`, a score among other fields could be anything. */
export const isEvaluatorResult = (document: unknown) => {
  const fields = Object.keys(asObject(document) ?? {});
  return (
    hasOwnScore(document) && (fields.length === 1 || fields.includes('error') || fields.includes('message'))
  );
};
export const toRunnerRecord = (eval_results: unknown) => ({
  observation_type: 'eval',
  metric_0: { eval_results },
});
export const toRecordList = (document: unknown) => (Array.isArray(document) ? asArray(document) : [document]);

export function parseEvaluation(record: unknown, task: string): EvaluationRecord {
  const evaluators = Object.entries(asObject(record) ?? {})
    .filter(([name]) => /^metric_\d+$/.test(name))
    .map(([name, metric]): [string, unknown] => [name, valueAt(metric, 'eval_results') ?? metric]);
  const errors = evaluators.flatMap(([, result]) => asErrorText(valueAt(result, 'error')) ?? []);
  if (valueAt(record, 'success') === false)
    errors.push(
      asString(valueAt(record, 'error_message')) ??
        asString(valueAt(record, 'message')) ??
        'The evaluation failed.',
    );
  const total = sum(evaluators.map(([, result]) => asDecimal(valueAt(result, 'score')) ?? Number.NaN));
  const score = asDecimal(valueAt(record, 'overall_score') ?? Math.min(total, MAX_SCORE));
  // A 0 with no evaluator is not a score. It means that the request failed or exceeded the evaluation limit.
  const isScore = evaluators.length > 0 || score !== 0;
  if (isScore && score === undefined) throw new FormatError('Its score is not a number. Correct it.');
  return {
    task: asString(valueAt(record, 'task_name')) ?? task,
    number: asNonNegativeInteger(valueAt(record, 'already_eval_num')),
    score: isScore ? score : undefined,
    error: errors.join('; ') || undefined,
    details: Object.fromEntries(evaluators),
  };
}

export function parseEvaluations(
  document: unknown,
  task: string,
  where: string,
  errors: ReadErrors,
): EvaluationRecord[] {
  return toRecordList(document).flatMap((record, index) => {
    // A run's log also contains other types of observation.
    if (!isEvalRecord(record) && asString(valueAt(record, 'observation_type'))) return [];
    return errors.try(`${where}${Array.isArray(document) ? ` record ${index + 1}` : ''}`.trim(), () => {
      if (isEvalRecord(record)) return parseEvaluation(record, task);
      throw new FormatError('It has no observation_type. Give the record as the runner wrote it.');
    });
  });
}

/** Splits a task's evaluations into attempts. If numbers repeat, a new attempt starts wherever the count resets. */
function splitAttempts(evaluations: EvaluationRecord[]): EvaluationRecord[][] {
  const numbers = evaluations.flatMap(({ number }) => number || []);
  if (new Set(numbers).size === evaluations.length)
    return [evaluations.toSorted((a, b) => (a.number ?? 0) - (b.number ?? 0))];
  let attempt = 0;
  let last = 0;
  const byAttempt = groupBy(evaluations, ({ number }) => {
    if (number && number <= last) attempt += 1;
    last = number || last;
    return attempt;
  });
  return [...byAttempt.values()];
}

function buildAttempt(task_name: string, evaluations: EvaluationRecord[]): Attempt {
  const scores = evaluations.flatMap(({ score }) => score ?? []);
  const final = evaluations.findLast(({ score, error }) => score !== undefined || error);
  const best_score = scores.length ? scores.reduce((best, score) => Math.max(best, score)) : undefined;
  return {
    trial: {
      task_name,
      // Scores range from 0 to 100, so 1 does not mean a pass.
      outcome: final?.score === undefined ? TrialOutcome.Ungraded : TrialOutcome.Scored,
      reward: final?.score,
      rewards: best_score === undefined ? undefined : { best_score },
      error: final?.error,
      metadata: { scores, ...final?.details },
    },
  };
}

export function buildInnovatorReading(evaluations: EvaluationRecord[], errors: ReadErrors): Reading {
  errors.throwIfAllFailed(evaluations, 'record');
  const attempts = [...groupBy(evaluations, ({ task }) => task)].flatMap(([task, all]) =>
    splitAttempts(all).map((attempt) => buildAttempt(task, attempt)),
  );
  const crashed = attempts.flatMap(({ trial: { task_name, reward, error } }) =>
    error && reward !== undefined ? `${quote(task_name)}: ${quote(error)}.` : [],
  );
  const ungraded = attempts.flatMap(({ trial }) =>
    trial.reward === undefined ? `${quote(trial.task_name)}.` : [],
  );
  return buildAgentReading({
    dataset: 'innovator-bench',
    attempts,
    main: ['score'],
    extra: { best_score: ({ rewards }) => rewards?.best_score },
    partial: errors.count > 0 || ungraded.length > 0,
    warnings: [
      ...errors.warnings('record'),
      ...combinedWarning(
        `The evaluator crashed in ${plural(crashed.length, 'trial')}, which counts as 0 for its part:`,
        crashed,
      ),
      ...combinedWarning(`Found no final score for ${plural(ungraded.length, 'trial')}:`, ungraded),
    ],
  });
}

// Report ids hash the warnings and skip reasons in this file, so do not reword them. See `Format.claim`.
import { TrialOutcome } from '../../../api-models/typescript/axios/models';
import { sum } from '../../core/statistics/average';
import { canonicalise } from '../../parsing/canonical';
import { decodeText } from '../../parsing/decode';
import { FormatError, otherKindError } from '../../parsing/error';
import { parseJson } from '../../parsing/json';
import { groupBy } from '../../shared/collections';
import { compareText, plural, quote } from '../../shared/text';
import {
  asArray,
  asDecimal,
  asLabel,
  asNonNegativeInteger,
  asObject,
  asString,
  valueAt,
} from '../../shared/values';
import type { FileGroup, Format, LazyFile, Reading } from '../format';
import { parseSamplesFileName } from '../other-kinds';
import { asErrorText } from './agents/fields';
import { combinedWarning, peekText, ReadErrors } from './agents/read-errors';
import { type Attempt, buildAgentReading } from './agents/reading';

const MAX_SCORE = 100;
const UNNAMED_TASK = 'task';
/** Records do not include their task, so it comes from the path: `task_3.jsonl` or `task_3/eval_1.json`. */
const IN_TASK_FOLDER = /^(.*\/|)((task_\d+)\/[^/]+)$/i;
const IN_TASK_FILE = /^(.*\/|)((task_\d+)[^/]*)$/i;
const ANY_FILE = /^(.*\/|)([^/]+)$/;
const RECORD_MARK = /"observation_type"\s*:\s*"eval"/i;

interface EvaluationRecord {
  task: string;
  /** The number of evaluations that the run had requested, including this one. */
  number?: number;
  score?: number;
  error?: string;
  /** What each evaluator returned. */
  details: Record<string, unknown>;
}

const isEvalRecord = (value: unknown) =>
  asString(valueAt(value, 'observation_type'))?.toLowerCase() === 'eval';
const isConfig = (document: unknown) =>
  ['task_name', 'max_working_time', 'max_steps'].every((field) => valueAt(document, field) !== undefined);
const toRecordList = (document: unknown) => (Array.isArray(document) ? asArray(document) : [document]);

function parseEvaluation(record: unknown, task: string): EvaluationRecord {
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

function parseEvaluations(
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

function buildInnovatorReading(evaluations: EvaluationRecord[], errors: ReadErrors): Reading {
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

function read(document: unknown): Reading {
  if (isConfig(document)) {
    const quoted = (field: string) => quote(asLabel(valueAt(document, field)) ?? '');
    throw otherKindError(
      `This is an InnovatorBench task config (task_name ${quoted('task_name')}, max_working_time ${quoted('max_working_time')}, max_steps ${quoted('max_steps')}), which contains no scores. Pass the run's evaluation records.`,
    );
  }
  const errors = new ReadErrors();
  return buildInnovatorReading(
    parseEvaluations(document, UNNAMED_TASK, Array.isArray(document) ? '' : 'The record', errors),
    errors,
  );
}

function parseRecordPath(file: LazyFile) {
  const [, folder = '', name = '', task] =
    IN_TASK_FOLDER.exec(file.name) ?? IN_TASK_FILE.exec(file.name) ?? ANY_FILE.exec(file.name) ?? [];
  return { file, folder, name, task: task?.toLowerCase() };
}

function readRecordFile(
  { file, name, task }: ReturnType<typeof parseRecordPath>,
  errors: ReadErrors,
): EvaluationRecord[] {
  const text = decodeText(file.read());
  const lines = text.split(/\r\n?|\n/);
  const isJsonLines = lines.filter((line) => /^\uFEFF?\{.*"/.test(line)).length > 1;
  const parse = (json: string, where: string) =>
    parseEvaluations(canonicalise(parseJson(json.trim())), task ?? UNNAMED_TASK, where, errors);
  if (!text.trim()) throw new FormatError('It is empty. Write it again, or leave it out.');
  if (!isJsonLines) return parse(text, name);
  return lines.flatMap((line, index) => {
    const where = `${name} line ${index + 1}`;
    return line.trim() ? errors.try(where, () => parse(line, where)).flat() : [];
  });
}

const padNumbers = (name: string) => name.replace(/\d+/g, (digits) => digits.padStart(12, '0'));

function claim(files: readonly LazyFile[]): FileGroup[] {
  const candidates = files
    .filter(({ name }) => /\.(?:jsonl?|ndjson)(?:\.gz)?$/i.test(name) && !/(?:^|\/)\._[^/]*$/.test(name))
    .map(parseRecordPath)
    .filter(({ name, task }) => task || (!/\.json(?:\.gz)?$/i.test(name) && !parseSamplesFileName(name)))
    .map((located) => {
      const text = peekText(located.file);
      const isTruncated = located.task !== undefined && !/[}\]]$/.test(text.trimEnd());
      return { ...located, hasRecords: RECORD_MARK.test(text), isTruncated };
    })
    .filter(({ hasRecords, isTruncated }) => hasRecords || isTruncated)
    .sort((a, b) => compareText(padNumbers(a.name), padNumbers(b.name)));
  // The tasks in one folder form one run. A file with no task in its path is a separate run.
  return [...groupBy(candidates, ({ file, folder, task }) => (task ? folder : file.name))]
    .filter(([, members]) => members.some(({ hasRecords }) => hasRecords))
    .map(([name, members]) => ({
      files: members.map(({ file }) => file),
      runs: () => [
        {
          name: name || '.',
          read() {
            const errors = new ReadErrors();
            const read = members.flatMap((member) =>
              errors.try(member.name, () => readRecordFile(member, errors)),
            );
            return buildInnovatorReading(read.flat(), errors);
          },
        },
      ],
    }));
}

/** InnovatorBench evaluation records. A task's `score` is its last score, and `best_score` is its highest. */
export const innovator: Format = {
  type: 'innovator-bench',
  matches: (document) => isConfig(document) || toRecordList(document).some(isEvalRecord),
  read,
  claim,
};

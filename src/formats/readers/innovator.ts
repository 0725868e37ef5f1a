import { TrialOutcome } from '../../../api-models/typescript/axios/models';
import { sum } from '../../core/statistics/average';
import { canonical } from '../../parsing/canonical';
import { decodeText } from '../../parsing/decode';
import { FormatError, otherKind } from '../../parsing/error';
import { parseJson } from '../../parsing/json';
import { groupBy } from '../../shared/collections';
import { compareText, plural, quote } from '../../shared/text';
import { asDecimal, asFields, asLabel, asList, asText, asWhole, at } from '../../shared/values';
import { asError } from '../agents/fields';
import { type Attempt, agentReading } from '../agents/reading';
import { faultWarning, peek, Unread } from '../agents/unread';
import type { FileGroup, Format, LazyFile, Reading } from '../format';
import { samplesName } from '../other-kinds';

const MAX_SCORE = 100;
const UNNAMED_TASK = 'task';
/** A record names no task, so its file or that file's folder does: `task_3.jsonl`, `task_3/eval_1.json`. */
const IN_TASK_FOLDER = /^(.*\/|)((task_\d+)\/[^/]+)$/i;
const IN_TASK_FILE = /^(.*\/|)((task_\d+)[^/]*)$/i;
const ANY_FILE = /^(.*\/|)([^/]+)$/;
const RECORD_MARK = /"observation_type"\s*:\s*"eval"/i;

interface Evaluation {
  task: string;
  /** How many evaluations its run had asked for, this one included. */
  number?: number;
  score?: number;
  error?: string;
  /** What each evaluator returned. */
  details: Record<string, unknown>;
}

const isRecord = (value: unknown) => asText(at(value, 'observation_type'))?.toLowerCase() === 'eval';
const isConfig = (document: unknown) =>
  ['task_name', 'max_working_time', 'max_steps'].every((field) => at(document, field) !== undefined);
const itemsOf = (document: unknown) => (Array.isArray(document) ? asList(document) : [document]);

function evaluationOf(record: unknown, task: string): Evaluation {
  const evaluators = Object.entries(asFields(record) ?? {})
    .filter(([name]) => /^metric_\d+$/.test(name))
    .map(([name, metric]): [string, unknown] => [name, at(metric, 'eval_results') ?? metric]);
  const errors = evaluators.flatMap(([, result]) => asError(at(result, 'error')) ?? []);
  if (at(record, 'success') === false)
    errors.push(
      asText(at(record, 'error_message')) ?? asText(at(record, 'message')) ?? 'The evaluation failed.',
    );
  const total = sum(evaluators.map(([, result]) => asDecimal(at(result, 'score')) ?? Number.NaN));
  const score = asDecimal(at(record, 'overall_score') ?? Math.min(total, MAX_SCORE));
  // With no evaluator, a 0 only answers a request that failed or went past the limit.
  const isScore = evaluators.length > 0 || score !== 0;
  if (isScore && score === undefined) throw new FormatError('Its score is not a number. Correct it.');
  return {
    task: asText(at(record, 'task_name')) ?? task,
    number: asWhole(at(record, 'already_eval_num')),
    score: isScore ? score : undefined,
    error: errors.join('; ') || undefined,
    details: Object.fromEntries(evaluators),
  };
}

function evaluationsOf(document: unknown, task: string, where: string, unread: Unread): Evaluation[] {
  return itemsOf(document).flatMap((record, index) => {
    // A run's log holds its other observations too.
    if (!isRecord(record) && asText(at(record, 'observation_type'))) return [];
    return unread.try(`${where}${Array.isArray(document) ? ` record ${index + 1}` : ''}`.trim(), () => {
      if (isRecord(record)) return evaluationOf(record, task);
      throw new FormatError('It has no observation_type. Give the record as the runner wrote it.');
    });
  });
}

/** A task's evaluations, in order, for each attempt. Where a number repeats, a new attempt starts at each fall. */
function splitAttempts(evaluations: Evaluation[]): Evaluation[][] {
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

function attemptOf(task_name: string, evaluations: Evaluation[]): Attempt {
  const scores = evaluations.flatMap(({ score }) => score ?? []);
  const final = evaluations.findLast(({ score, error }) => score !== undefined || error);
  const best_score = scores.length ? scores.reduce((best, score) => Math.max(best, score)) : undefined;
  return {
    trial: {
      task_name,
      // On this scale 1 is no pass.
      outcome: final?.score === undefined ? TrialOutcome.Ungraded : TrialOutcome.Scored,
      reward: final?.score,
      rewards: best_score === undefined ? undefined : { best_score },
      error: final?.error,
      metadata: { scores, ...final?.details },
    },
  };
}

function readRun(evaluations: Evaluation[], unread: Unread): Reading {
  unread.refuseIfAll(evaluations, 'record');
  const attempts = [...groupBy(evaluations, ({ task }) => task)].flatMap(([task, all]) =>
    splitAttempts(all).map((own) => attemptOf(task, own)),
  );
  const crashed = attempts.flatMap(({ trial: { task_name, reward, error } }) =>
    error && reward !== undefined ? `${quote(task_name)}: ${quote(error)}.` : [],
  );
  const ungraded = attempts.flatMap(({ trial }) =>
    trial.reward === undefined ? `${quote(trial.task_name)}.` : [],
  );
  return agentReading({
    dataset: 'innovator-bench',
    attempts,
    main: ['score'],
    extra: { best_score: ({ rewards }) => rewards?.best_score },
    partial: unread.count > 0 || ungraded.length > 0,
    warnings: [
      ...unread.warnings('record'),
      ...faultWarning(
        `The evaluator crashed in ${plural(crashed.length, 'trial')}, which counts as 0 for its part:`,
        crashed,
      ),
      ...faultWarning(`Found no final score for ${plural(ungraded.length, 'trial')}:`, ungraded),
    ],
  });
}

function read(document: unknown): Reading {
  if (isConfig(document)) {
    const told = (field: string) => quote(asLabel(at(document, field)) ?? '');
    throw otherKind(
      `It is an InnovatorBench task config (task_name ${told('task_name')}, max_working_time ${told('max_working_time')}, max_steps ${told('max_steps')}), which holds no score. Give the run's evaluation records.`,
    );
  }
  const unread = new Unread();
  return readRun(
    evaluationsOf(document, UNNAMED_TASK, Array.isArray(document) ? '' : 'The record', unread),
    unread,
  );
}

function locate(file: LazyFile) {
  const [, folder = '', name = '', task] =
    IN_TASK_FOLDER.exec(file.name) ?? IN_TASK_FILE.exec(file.name) ?? ANY_FILE.exec(file.name) ?? [];
  return { file, folder, name, task: task?.toLowerCase() };
}

function readFile({ file, name, task }: ReturnType<typeof locate>, unread: Unread): Evaluation[] {
  const text = decodeText(file.read());
  const lines = text.split(/\r\n?|\n/);
  const isLines = lines.filter((line) => /^\uFEFF?\{.*"/.test(line)).length > 1;
  const parse = (json: string, where: string) =>
    evaluationsOf(canonical(parseJson(json.trim())), task ?? UNNAMED_TASK, where, unread);
  if (!text.trim()) throw new FormatError('It is empty. Write it again, or leave it out.');
  if (!isLines) return parse(text, name);
  return lines.flatMap((line, index) => {
    const where = `${name} line ${index + 1}`;
    return line.trim() ? unread.try(where, () => parse(line, where)).flat() : [];
  });
}

const padNumbers = (name: string) => name.replace(/\d+/g, (digits) => digits.padStart(12, '0'));

function claim(files: readonly LazyFile[]): FileGroup[] {
  const candidates = files
    .filter(({ name }) => /\.(?:jsonl?|ndjson)(?:\.gz)?$/i.test(name) && !/(?:^|\/)\._[^/]*$/.test(name))
    .map(locate)
    .filter(({ name, task }) => task || (!/\.json(?:\.gz)?$/i.test(name) && !samplesName(name)))
    .map((located) => {
      const text = peek(located.file);
      const isCutOff = located.task !== undefined && !/[}\]]$/.test(text.trimEnd());
      return { ...located, hasRecords: RECORD_MARK.test(text), isCutOff };
    })
    .filter(({ hasRecords, isCutOff }) => hasRecords || isCutOff)
    .sort((a, b) => compareText(padNumbers(a.name), padNumbers(b.name)));
  // The tasks of one folder are one run. A file that names no task is a run by itself.
  return [...groupBy(candidates, ({ file, folder, task }) => (task ? folder : file.name))]
    .filter(([, members]) => members.some(({ hasRecords }) => hasRecords))
    .map(([name, members]) => ({
      files: members.map(({ file }) => file),
      runs: () => [
        {
          name: name || '.',
          read() {
            const unread = new Unread();
            const read = members.flatMap((member) => unread.try(member.name, () => readFile(member, unread)));
            return readRun(read.flat(), unread);
          },
        },
      ],
    }));
}

/** InnovatorBench's evaluation records. A task's last one gives its `score`, and its highest `best_score`. */
export const innovator: Format = {
  type: 'innovator-bench',
  matches: (document) => isConfig(document) || itemsOf(document).some(isRecord),
  read,
  claim,
};

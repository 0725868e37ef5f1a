import { canonicalise } from '../../../parsing/canonical';
import { decodeText } from '../../../parsing/decode';
import { FormatError, otherKindError } from '../../../parsing/error';
import { parseJson } from '../../../parsing/json';
import { groupBy } from '../../../shared/collections';
import { compareText, quote } from '../../../shared/text';
import { asLabel, valueAt } from '../../../shared/values';
import type { FileGroup, Format, LazyFile, Reading, RunReading } from '../../format';
import { parseSamplesFileName } from '../../other-kinds';
import { peekText, ReadErrors } from '../agents/read-errors';
import { withReleased } from '../agents/reading';
import {
  buildInnovatorReading,
  type EvaluationRecord,
  hasOwnScore,
  isConfig,
  isEvalRecord,
  isEvaluatorResult,
  parseEvaluation,
  parseEvaluations,
  toRecordList,
  toRunnerRecord,
  UNNAMED_TASK,
} from './records';

/** Records do not include their task, so it comes from the path: `task_3.jsonl` or `task_3/eval_1.json`. */
const IN_TASK_FOLDER = /^(.*\/|)((task_\d+)\/[^/]+)$/i;
const IN_TASK_FILE = /^(.*\/|)((task_\d+)[^/]*)$/i;
const ANY_FILE = /^(.*\/|)([^/]+)$/;
const RECORD_MARK = /"observation_type"\s*:\s*"eval"/i;

function read(document: unknown): Reading {
  if (isConfig(document)) {
    const quoted = (field: string) => quote(asLabel(valueAt(document, field)) ?? '');
    throw otherKindError(
      `This is an InnovatorBench task config (task_name ${quoted('task_name')}, max_working_time ${quoted('max_working_time')}, max_steps ${quoted('max_steps')}), which contains no scores. Pass the run's evaluation records.`,
    );
  }
  const errors = new ReadErrors();
  return buildInnovatorReading(
    parseEvaluations(
      isEvaluatorResult(document) ? toRunnerRecord(document) : document,
      UNNAMED_TASK,
      Array.isArray(document) ? '' : 'The record',
      errors,
    ),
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

/** `bare` is the file's content, if it is an evaluator's result without the runner's record. */
type RunFile = ReturnType<typeof parseRecordPath> & { hasRecords: boolean; bare?: unknown };

function readFiles(files: RunFile[]): Reading {
  const errors = new ReadErrors();
  const evaluations = files.flatMap((file) =>
    errors.try(file.name, () =>
      file.bare
        ? [parseEvaluation(toRunnerRecord(file.bare), file.task ?? UNNAMED_TASK)]
        : readRecordFile(file, errors),
    ),
  );
  return buildInnovatorReading(evaluations.flat(), errors);
}

function readRun(files: RunFile[]): RunReading {
  if (!files.some(({ hasRecords }) => hasRecords)) return readFiles(files);
  // A task's records already contain what its evaluator returned.
  const recorded = new Set(files.flatMap(({ hasRecords, task }) => (hasRecords ? [task] : [])));
  const reading = readFiles(files.filter(({ bare, task }) => !bare || !recorded.has(task)));
  return withReleased(reading, readFiles(files.filter(({ bare }) => !bare)));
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
      const hasRecords = RECORD_MARK.test(text);
      const mayBeBare = located.task !== undefined && !hasRecords && text.includes('"score"');
      const document = mayBeBare
        ? new ReadErrors().optional('', () => canonicalise(parseJson(text)))
        : undefined;
      return { ...located, hasRecords, isTruncated, bare: hasOwnScore(document) ? document : undefined };
    })
    .filter(({ hasRecords, isTruncated, bare }) => hasRecords || isTruncated || bare)
    .sort((a, b) => compareText(padNumbers(a.name), padNumbers(b.name)));
  // The tasks in one folder form one run. A file with no task in its path is a separate run.
  return [...groupBy(candidates, ({ file, folder, task }) => (task ? folder : file.name))]
    .filter(([, members]) => members.some(({ hasRecords, bare }) => hasRecords || isEvaluatorResult(bare)))
    .map(([name, members]) => ({
      files: members.map(({ file }) => file),
      runs: () => [{ name: name || '.', read: () => readRun(members) }],
    }));
}

/** InnovatorBench evaluation records. A task's `score` is its last score, and `best_score` is its highest. */
export const innovator: Format = {
  type: 'innovator-bench',
  matches: (document) =>
    isConfig(document) || isEvaluatorResult(document) || toRecordList(document).some(isEvalRecord),
  read,
  claim,
};

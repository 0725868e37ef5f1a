/** Reads the journal that `evalguard run` writes: a header, then one line for each attempt. */
import type { RunAttempt, RunHeader, RunStop } from '../../../../api-models/typescript/axios/models';
import {
  RunAttempt as isAttempt,
  RunHeader as isHeader,
  RunStop as isStop,
} from '../../../../api-models/typescript/validators/first-error.js';
import type { Validator } from '../../../../api-models/typescript/validators/types';
import { type ByteRanges, rangesOf } from '../../../parsing/byte-ranges';
import { decodeHead, decodeText, HEAD_BYTES } from '../../../parsing/decode';
import { FormatError } from '../../../parsing/error';
import { MAX_BYTES } from '../../../parsing/limits';
import { describeProblem, schemaProblems } from '../../../shared/problems';
import { valueAt } from '../../../shared/values';
import type { LazyFile } from '../../format';

const PIECE_BYTES = 256 * 1024;
const LINE_FEED = 0x0a;
const decoder = new TextDecoder();

/** Where a line is in its journal. */
export interface LinePlace {
  line: number;
  offset: number;
  length: number;
}

export interface Journal {
  name: string;
  header: RunHeader;
  headerLength: number;
  /** False if the file was compressed or saved in another encoding, so that places are not offsets in it. */
  isPlain: boolean;
  /** The reference labels in the journal's folder. */
  labelsFile?: LazyFile;
  /** Reads the attempts in order, one at a time. `onStop` is called if the journal ends with an early stop. */
  attempts(onStop?: (stop: RunStop) => void): Generator<{ attempt: RunAttempt; place: LinePlace }>;
  attemptAt(place: LinePlace): RunAttempt;
}

export const journalName = ({ shard }: Pick<RunHeader, 'shard'>) =>
  shard ? `journal.${shard.index}-of-${shard.count}.jsonl` : 'journal.jsonl';

const rangesOfFile = (file: LazyFile) => file.ranges?.() ?? rangesOf(file.read());

export function isJournal(file: LazyFile): boolean {
  if (!/(?:^|\/)journal[^/]*\.jsonl(?:\.gz)?$/i.test(file.name)) return false;
  try {
    return /^\s*\{\s*"evalguard_run"/.test(decodeHead(rangesOfFile(file).read(0, HEAD_BYTES)));
  } catch (error) {
    // The file is then read as any other, which reports the error.
    if (error instanceof FormatError) return false;
    throw error;
  }
}

function* readLines(ranges: ByteRanges): Generator<LinePlace & { text: string; isEnded: boolean }> {
  for (let offset = 0, line = 1, wanted = PIECE_BYTES; offset < ranges.size; ) {
    const bytes = ranges.read(offset, wanted);
    const end = bytes.length < wanted ? bytes.length : bytes.lastIndexOf(LINE_FEED) + 1;
    if (!bytes.length) return;
    if (!end && wanted >= MAX_BYTES)
      throw new FormatError('The line exceeds the limit of 64 MiB. Delete it.', {
        place: { line, column: 1 },
      });
    wanted = end ? PIECE_BYTES : wanted * 4;
    for (let start = 0; start < end; line += 1) {
      const feed = bytes.indexOf(LINE_FEED, start);
      const length = (feed === -1 ? end : feed) - start;
      const text = decoder.decode(bytes.subarray(start, start + length));
      if (text.trim()) yield { text, line, offset: offset + start, length, isEnded: feed !== -1 };
      start += length + 1;
    }
    offset += end;
  }
}

function parseOrUndefined(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function validate<T>(value: unknown, isValid: Validator<T>, file: string, line: number): T {
  if (isValid(value)) return value;
  const problems = schemaProblems(isValid.errors).map((problem) => describeProblem(problem, 'The line'));
  const cause = value === undefined ? 'It is not JSON.' : problems.join(' ');
  const fix = line === 1 ? 'Run again into another folder.' : 'Delete the line, and resume the run.';
  throw new FormatError(`This line of the journal is damaged. ${cause} ${fix}`, {
    file,
    place: { line, column: 1 },
  });
}

/** Opens a journal. A last line that a crash cut short is left out. */
export function openJournal(file: LazyFile): Journal {
  const { name } = file;
  const given = rangesOfFile(file);
  const isPlain = String.fromCharCode(...given.read(0, 2)) === '{"';
  const ranges = isPlain ? given : rangesOf(decodeText(file.read()));
  const first = readLines(ranges).next().value;
  return {
    name,
    header: validate(parseOrUndefined(first?.text ?? ''), isHeader, name, 1),
    headerLength: first?.length ?? 0,
    isPlain,
    *attempts(onStop) {
      const lines = readLines(ranges);
      lines.next();
      let stop: RunStop | undefined;
      for (const { text, isEnded, line, offset, length } of lines) {
        const place = { line, offset, length };
        const value = parseOrUndefined(text);
        stop = valueAt(value, 'stopped_early') ? validate(value, isStop, name, place.line) : undefined;
        if (!stop && (isEnded || value !== undefined))
          yield { attempt: validate(value, isAttempt, name, place.line), place };
      }
      if (stop) onStop?.(stop);
    },
    attemptAt: ({ offset, length, line }) =>
      validate(parseOrUndefined(decoder.decode(ranges.read(offset, length))), isAttempt, name, line),
  };
}

/** Identifies an attempt within a run. */
export const attemptKey = ({ task, example_id, epoch }: Pick<RunAttempt, 'task' | 'example_id' | 'epoch'>) =>
  `${task}\n${example_id}\n${epoch}`;

/** Opens the two forms of a log, holding at most one sample at a time. */

import { type ChunkSource, isZip, rangesOf } from '../../../parsing/byte-ranges';
import { decompress, isGzip } from '../../../parsing/decode';
import { FormatError } from '../../../parsing/error';
import { chunksOf, type JsonPath, parseJsonPart, streamJson } from '../../../parsing/json-stream';
import { MAX_BYTES, MAX_STREAM_BYTES, streamTooLargeError } from '../../../parsing/limits';
import { openZip, type ZipArchive } from '../../../parsing/zip';
import { asArray, asLabel, asObject, valueAt } from '../../../shared/values';
import type { OpenFile } from '../../converter';
import { listReductions, type Reduction, readReduced, type ScoreValue, toReduction } from './attempts';
import { inspect } from './index';
import type { SampleVisitor } from './text';

export interface LogFile {
  /** The log. Its samples may be missing. */
  header: unknown;
  readReductions(): Reduction[];
  visitSamples(visit: SampleVisitor): void;
}

const [HEADER, START, SUMMARIES, REDUCTIONS] = [
  'header.json',
  '_journal/start.json',
  'summaries.json',
  'reductions.json',
];

/** Collects the values of the reductions in some JSON. `withValues` joins them to what is left of each. */
function streamReductions(
  source: ChunkSource,
  isReduced: (path: JsonPath) => boolean,
  isSkipped?: typeof isReduced,
) {
  const values = new Map<unknown, Map<string, ScoreValue>>();
  const rest = streamJson(source, {
    selects: (path) => isReduced(path) || isSkipped?.(path) === true,
    use(read, path) {
      if (!isReduced(path)) return;
      const position = path.at(-3);
      values.set(position, (values.get(position) ?? new Map()).set(...readReduced(read())));
    },
  });
  return {
    rest,
    withValues: (reduction: unknown, position: number) => toReduction(reduction, values.get(position)),
  };
}

/** The header as Inspect gives it when it converts the log to JSON, so that both forms get one report id. */
function readArchiveHeader(zip: ZipArchive): unknown {
  const member = zip.has(HEADER) ? HEADER : START;
  const header = asObject(parseJsonPart(zip.read(member), member));
  const spec = asObject(header?.eval);
  if (!spec) throw new FormatError(`The Inspect log has no eval in ${member}. Regenerate the log.`);
  const passed = { task_args_passed: spec.task_args ?? {}, solver_args_passed: spec.solver_args ?? {} };
  return { status: 'started', ...header, eval: { ...passed, ...spec } };
}

function openArchive(zip: ZipArchive): LogFile {
  return {
    header: readArchiveHeader(zip),
    readReductions() {
      if (!zip.has(REDUCTIONS)) return [];
      const isReduced = (path: JsonPath) => path.length === 3 && path[1] === 'samples';
      const { rest, withValues } = streamReductions(zip.stream(REDUCTIONS), isReduced);
      return asArray(rest).map(withValues);
    },
    visitSamples(visit) {
      // A run that is under way has only its journal.
      const members = zip.has(SUMMARIES)
        ? [SUMMARIES]
        : zip.names.filter((name) => name.startsWith('_journal/summaries/'));
      for (const member of members) {
        streamJson(zip.stream(member), {
          selects: (path) => path.length === 1,
          use(read) {
            const summary = read();
            const name = `samples/${asLabel(valueAt(summary, 'id'))}_epoch_${asLabel(valueAt(summary, 'epoch'))}.json`;
            visit(summary, lazyMember(zip, name));
          },
        });
      }
    },
  };
}

// A function of its own, so that it does not keep the summary alive.
const lazyMember = (zip: ZipArchive, name: string) => () => parseJsonPart(zip.read(name), name);

function openLargeJson(file: OpenFile): LogFile | undefined {
  const ranges = file.ranges();
  if (ranges.size > MAX_STREAM_BYTES) throw streamTooLargeError();
  const isSample = (path: JsonPath) => path.length === 2 && path[0] === 'samples';
  const isReduced = (path: JsonPath) =>
    path.at(-2) === 'samples' &&
    ['reductions', 'results.sample_reductions'].includes(path.slice(0, -3).join('.'));
  const { rest: header, withValues } = streamReductions(chunksOf(ranges), isReduced, isSample);
  if (!inspect.matches(header)) return undefined;
  return {
    header,
    readReductions: () => listReductions(header).map(withValues),
    visitSamples: (visit) =>
      void streamJson(chunksOf(ranges), {
        selects: (path) => isSample(path) || isReduced(path),
        use(read, path, { offset, length }) {
          if (isSample(path)) visit(read(), () => parseJsonPart(ranges.read(offset, length), 'a sample'));
        },
      }),
  };
}

export const hasEvalExtension = (name: string) => /\.eval(?:\.gz)?$/i.test(name);

/** Opens a `.eval` log, or a JSON log that is too large to parse whole. Returns `undefined` for any other file. */
export function openLargeLog(file: OpenFile): LogFile | undefined {
  const head = file.head();
  if (!head.startsWith('PK\x03\x04')) {
    const isPlainJson = /^\s*\{[\s\S]*"eval"\s*:\s*\{/.test(head) && !isGzip(file.ranges().read(0, 2));
    return isPlainJson && file.ranges().size > MAX_BYTES ? openLargeJson(file) : undefined;
  }
  // The first member of a log is its journal or, in a rewritten log, its header or a sample.
  if (!hasEvalExtension(file.name) && !/^.{0,30}(?:_journal\/|header\.json|samples\/)/s.test(head))
    return undefined;
  const ranges = file.ranges();
  const zip = openZip(isZip(ranges) ? ranges : rangesOf(decompress(Buffer.from(file.content()))));
  return zip.has(HEADER) || zip.has(START) ? openArchive(zip) : undefined;
}

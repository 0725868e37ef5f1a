import { posix, sep } from 'node:path';
import type { Trajectory } from '../../../api-models/typescript/axios/models';
import { resultFiles } from '../../catalog/result-files';
import { fingerprint } from '../../formats/setup';
import { toTrajectory } from '../../formats/trajectory/convert';
import { isMessages } from '../../formats/trajectory/messages';
import { readTrajectory } from '../../formats/trajectory/read';
import { isTrace } from '../../formats/trajectory/trace';
import { decodeText } from '../../parsing/decode';
import { FormatError } from '../../parsing/error';
import { parseJson } from '../../parsing/json';
import { isJsonLines, parseJsonLines } from '../../parsing/json-lines';
import { asObject, valueAt } from '../../shared/values';
import { exchangeOf, findMissingAnswer, type WorkItem } from './work';

const hasSteps = (value: unknown) =>
  Array.isArray(valueAt(value, 'steps')) && valueAt(value, 'agent') !== undefined;

/** Objects with `messages` are left out: they are the rows of a table, which may have an id and a target. */
const isTrajectory = (value: unknown) =>
  isTrace(value) || hasSteps(value) || (Array.isArray(value) && isMessages(value));

function parseDocuments(bytes: Uint8Array): unknown[] {
  const text = decodeText(bytes);
  if (!/^\s*[[{]/.test(text)) return [];
  if (isJsonLines(text) || /^\s*\[.*\]\s*\n\s*\[/.test(text))
    return [...parseJsonLines(text)].map(({ value }) => value);
  const value = parseJson(text);
  return Array.isArray(value) && !isTrajectory(value) ? value : [value];
}

/** A trace's own id names one attempt, so an example is known by its first user message, or else by its position. */
function toItem(trajectory: Trajectory, position: number): WorkItem {
  const { input, output } = exchangeOf(trajectory);
  const doc_hash = input === undefined ? undefined : fingerprint(input);
  const columns = asObject(trajectory.steps[0]?.extra?.metadata);
  return {
    example_id: doc_hash ?? String(position),
    doc_hash,
    input,
    output,
    trajectory,
    columns,
    gap: findMissingAnswer(trajectory),
  };
}

/** Reads one trajectory, with the files that it refers to. */
function readLinked(file: string, bytes: Uint8Array): Trajectory {
  const name = posix.normalize(file.replaceAll(sep, '/'));
  return readTrajectory({ name, read: () => bytes }, resultFiles([posix.dirname(name)])).trajectory;
}

/** The items of a file of traces, or `undefined` for any other file. A malformed trace is an item with a gap. */
export function readTraces(file: string, bytes: Uint8Array): WorkItem[] | undefined {
  const documents = parseDocuments(bytes);
  if (!documents.some(isTrajectory)) return undefined;
  const hasLinks =
    documents.length === 1 &&
    /"(?:continued_trajectory_ref|trajectory_path)":"/.test(JSON.stringify(documents));
  return documents.map((document, index) => {
    try {
      return toItem(hasLinks ? readLinked(file, bytes) : toTrajectory(document).trajectory, index + 1);
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      return { example_id: String(index + 1), gap: `Trace ${index + 1} cannot be read. ${error.reason}` };
    }
  });
}

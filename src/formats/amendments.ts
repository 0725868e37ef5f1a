/**
 * A multi-file run's source is its reading, and its report id is a hash of the source. To keep released ids, the
 * source holds the reading as 0.1.0 made it, and `amendments` holds each top-level field that differs today.
 * The id ignores `amendments`, and the native reader applies them.
 */
import { FormatError } from '../parsing/error';
import { isObject, type UnknownObject } from '../shared/values';
import type { RunReading } from './format';

/** Returns the document that becomes a multi-file run's source. */
export function toAmendedDocument(
  report_type: string,
  { model, samples, openText, trajectories, released = {}, ...current }: RunReading,
): UnknownObject {
  const { unscored, undated, tasks, results, ...rest } = { ...current, ...released };
  const original: UnknownObject = {
    ...rest,
    tasks: tasks.map(({ setup, ...task }) => task),
    results: results.map(({ setup, ungraded, ...result }) => result),
  };
  const today: UnknownObject = current;
  const changed = Object.keys({ ...original, ...today })
    .filter((field) => JSON.stringify(original[field]) !== JSON.stringify(today[field]))
    .map((field) => [field, today[field] ?? null]);
  const amendments = changed.length ? Object.fromEntries(changed) : undefined;
  return { report_type, model_name: model, ...original, amendments };
}

/** Returns the document with its amendments applied. A null removes a field. */
export function applyAmendments({ amendments, ...original }: UnknownObject): UnknownObject {
  if (amendments === undefined) return original;
  if (!isObject(amendments))
    throw new FormatError('amendments must be an object. Upload the source exactly as EvalGuard wrote it.');
  return { ...original, ...amendments };
}

/** Returns the part of an amended document that the report id hashes, or `undefined` if it has no amendments. */
export const withoutAmendments = ({ amendments, ...original }: UnknownObject) =>
  amendments === undefined ? undefined : original;

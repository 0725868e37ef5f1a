/** Chooses the fields of an lm-eval document that are categories. */
import { asObject, isObject, type UnknownObject, valueAt } from '../../../shared/values';
import { toSampleDetails } from '../../sample-details';
import { FEW_VALUES } from '../../slices';
import { findAnswers } from './sample-text';

/** The number of leading lines that decide which fields are slices. A file is streamed, so it cannot be all. */
export const LINES_TO_INSPECT = 20;

const CATEGORY_NAME =
  /^(?:[a-z]+[_ -])*(?:sub_?)?(?:category|subject|topic|domain|discipline|difficulty|level|language|lang|type|genre|subset)$/i;
const ANSWER_NAME = /answer|label|gold|target|correct|solution/i;
const MAX_WORDS = 8;
const MAX_CACHED = 10_000;

const normalise = (value: unknown) => String(JSON.stringify(value)).replaceAll('"', '').trim().toLowerCase();

function isCategory(name: string, lines: readonly UnknownObject[]): boolean {
  if (!CATEGORY_NAME.test(name) || ANSWER_NAME.test(name)) return false;
  const values = lines.map((line) => normalise(valueAt(line.doc, name)));
  const isAnswer = lines.every((line, index) =>
    findAnswers(line).some((answer) => normalise(answer) === values[index]),
  );
  // A field that never repeats is content, such as the subject of an email.
  const isContent = lines.length > FEW_VALUES && new Set(values).size === lines.length;
  return !isAnswer && !isContent && values.every((value) => value.split(/\s+/).length <= MAX_WORDS);
}

/** Returns a function that gives the slices of a line. Lines with equal slices share one object. */
export function createSliceFinder(leading: readonly unknown[]) {
  const lines = leading.slice(0, LINES_TO_INSPECT).filter(isObject);
  const fields = new Set(lines.flatMap(({ doc }) => Object.keys(asObject(doc) ?? {})));
  const names = [...fields].filter((name) => isCategory(name, lines));
  const cache = new Map<string, Record<string, string> | undefined>();
  return (line: UnknownObject) => {
    if (!names.length) return undefined;
    const given = Object.fromEntries(names.map((name) => [name, valueAt(line.doc, name)]));
    const key = JSON.stringify(given);
    if (cache.size >= MAX_CACHED) cache.clear();
    if (!cache.has(key)) cache.set(key, toSampleDetails({ slices: given }).slices);
    return cache.get(key);
  };
}

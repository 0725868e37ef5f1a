/** The small part of each sample that scores need, so that a log of any size can be held. */

import {
  asArray,
  asDecimal,
  asLabel,
  asNumber,
  asObject,
  asString,
  isObject,
  valueAt,
} from '../../../shared/values';
import { fingerprint } from '../../setup';
import type { Labels, SlicePicker } from '../../slices';

/** A score as a number, or as numbers by key. It is `undefined` if the sample was not scored. */
export type ScoreValue = number | Record<string, number | undefined> | undefined;

/** One epoch of one sample. */
export interface LogAttempt {
  id: string;
  epoch: number;
  doc_hash?: string;
  /** The metadata that groups or clusters the samples. */
  labels?: Record<string, string | undefined>;
  /** The metadata that may be slices. */
  categories?: Labels;
  scores: Record<string, ScoreValue>;
}

/** A scorer's values by sample id, with the epochs of each sample merged. */
export interface Reduction {
  scorer: unknown;
  reducer: unknown;
  values: Map<string, ScoreValue>;
}

export interface LogSamples {
  attempts: LogAttempt[];
  reductions: Reduction[];
  /** Has seen the metadata of the attempts. */
  picker?: SlicePicker;
}

const LETTERS = new Map(Object.entries({ C: 1, P: 0.5, I: 0, N: 0 }));
const WORDS = new Map(Object.entries({ yes: 1, true: 1, no: 0, false: 0 }));
/** A summary keeps this many characters of each text of the input. */
const SUMMARY_LENGTH = 5120;

/** Inspect's default `value_to_float`, which makes 0 of any other text. */
function toNumber(value: unknown): number | undefined {
  if (typeof value === 'boolean') return Number(value);
  if (typeof value !== 'string') return asNumber(value);
  return value === 'NaN'
    ? undefined
    : (LETTERS.get(value) ?? WORDS.get(value.toLowerCase()) ?? asDecimal(value) ?? 0);
}

const mapValues = <T>(object: unknown, map: (value: unknown) => T) =>
  Object.fromEntries(Object.entries(asObject(object) ?? {}).map(([key, value]) => [key, map(value)]));

function readValue(score: unknown): ScoreValue {
  const value = valueAt(score, 'value');
  return isObject(value) ? mapValues(value, toNumber) : toNumber(value);
}

/** The same for a sample and for its summary, which cuts texts and names the other parts. */
function hashInput(input: unknown): string {
  const parts = Array.isArray(input) ? input.flatMap((message) => valueAt(message, 'content')) : [input];
  return fingerprint(
    parts.map((part) => {
      const type = asString(valueAt(part, 'type')) ?? 'text';
      const text =
        type === 'text'
          ? (asString(valueAt(part, 'text') ?? part) ?? '')
          : `(${type.charAt(0).toUpperCase()}${type.slice(1)})`;
      return text.length > SUMMARY_LENGTH
        ? [...text.slice(0, 2 * SUMMARY_LENGTH)].slice(0, SUMMARY_LENGTH).join('')
        : text;
    }),
  );
}

/** A metadata value as Python's `str` writes it. */
const toLabel = (value: unknown) =>
  value === null ? 'None' : value === true ? 'True' : value === false ? 'False' : asLabel(value);

/** Reads a sample or its summary. `labelKeys` names the metadata to keep. */
export function readAttempt(sample: unknown, labelKeys: readonly string[], picker?: SlicePicker): LogAttempt {
  const [id, input] = [valueAt(sample, 'id'), valueAt(sample, 'input')];
  const labels = labelKeys.map((key) => [key, toLabel(valueAt(sample, 'metadata', key))]);
  return {
    id: asLabel(id) ?? '',
    epoch: asNumber(valueAt(sample, 'epoch')) ?? 1,
    // Inspect numbers the samples of a data set that has no ids.
    doc_hash: typeof id === 'number' && input !== undefined ? hashInput(input) : undefined,
    labels: labels.length ? Object.fromEntries(labels) : undefined,
    categories: picker?.add(valueAt(sample, 'metadata'), valueAt(sample, 'target')),
    scores: mapValues(valueAt(sample, 'scores'), readValue),
  };
}

/** Each score of an attempt, under the name of its scorer or its key in a dict. */
export const listRewards = (scores: LogAttempt['scores']) =>
  Object.entries(scores).flatMap(([scorer, value]) =>
    Object.entries(typeof value === 'object' ? value : { [scorer]: value }).flatMap(([name, reward]) =>
      reward === undefined ? [] : [[name, reward] as const],
    ),
  );

export const readReduced = (sample: unknown): [string, ScoreValue] => [
  asLabel(valueAt(sample, 'sample_id')) ?? '',
  readValue(sample),
];

export const toReduction = (reduction: unknown, values = new Map<string, ScoreValue>()): Reduction => ({
  scorer: valueAt(reduction, 'scorer'),
  reducer: valueAt(reduction, 'reducer') ?? undefined,
  values,
});

export const listReductions = (log: unknown) =>
  asArray(valueAt(log, 'reductions') ?? valueAt(log, 'results', 'sample_reductions'));

/** The samples of a JSON log that was parsed whole. */
export const readInlineSamples = (
  log: unknown,
  labelKeys: readonly string[],
  picker?: SlicePicker,
): LogSamples => ({
  picker,
  attempts: asArray(valueAt(log, 'samples')).map((sample) => readAttempt(sample, labelKeys, picker)),
  reductions: listReductions(log).map((reduction) =>
    toReduction(reduction, new Map(asArray(valueAt(reduction, 'samples')).map(readReduced))),
  ),
});

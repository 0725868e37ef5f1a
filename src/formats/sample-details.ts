/** Makes the text and slices of a sample safe to show and store. Every reader passes them through here. */
import type { Sample } from '../../api-models/typescript/axios/models';
import type { SampleText } from '../core/sample-text';
import { isSecretName, MASK, maskText } from '../parsing/secrets';
import { truncate } from '../shared/text';
import { asObject } from '../shared/values';

const MAX_TEXT_LENGTH = 4000;
const MAX_SLICES = 16;
const MAX_SLICE_LENGTH = 100;
const CUT_MARK = '\n[…]\n';

export type SampleDetails = SampleText & Pick<Sample, 'slices'>;

const maskSecretField = (name: string, value: unknown) => (isSecretName(name) ? MASK : value);

/** Removes the middle, because a few-shot prompt ends with its question and a long answer with its conclusion. */
function cut(text: string): string {
  if (text.length <= MAX_TEXT_LENGTH) return text;
  const half = Math.floor((MAX_TEXT_LENGTH - CUT_MARK.length) / 2);
  // V8 keeps the whole of a string in memory for as long as a slice of it lives, so copy the parts.
  return structuredClone(truncate(text, half) + CUT_MARK + text.slice(-half).replace(/^\p{Cs}/u, ''));
}

function toText(value: unknown): string | undefined {
  if (value === undefined || value === null) return undefined;
  const text = typeof value === 'object' ? JSON.stringify(value, maskSecretField) : String(value);
  // Mask first, because half of a secret is not recognised. PostgreSQL cannot store a NUL or half a character.
  return cut(maskText(text)).replace(/[\0\p{Cs}]/gu, '\uFFFD');
}

/** A short value on one line, or `undefined`. */
function toSliceLabel(value: unknown): string | undefined {
  const isScalar = typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
  const label = isScalar ? String(value).trim() : '';
  if (!label || label.length > MAX_SLICE_LENGTH || /[\p{Cc}\p{Cs}]/u.test(label)) return undefined;
  return truncate(maskText(label), MAX_SLICE_LENGTH);
}

function toSlices(given: unknown): Sample['slices'] {
  const slices = Object.entries(asObject(given) ?? {}).flatMap(([field, value]): [string, string][] => {
    const name = toSliceLabel(field);
    const label = toSliceLabel(value);
    return name && label && name !== '__proto__' && !isSecretName(name) ? [[name, label]] : [];
  });
  return slices.length ? Object.fromEntries(slices.slice(0, MAX_SLICES)) : undefined;
}

/**
 * The fields to spread into a sample; absent ones are omitted. Text is masked and cut, and a value that is not a string
 * is written as JSON. Of `slices`, only short values on one line are kept. Slices are always stored, so the caller must
 * pass only categories, never free text or the answer.
 */
export function toSampleDetails(given: { [Field in keyof SampleDetails]?: unknown }): SampleDetails {
  const details: SampleDetails = {};
  const slices = toSlices(given.slices);
  if (slices) details.slices = slices;
  for (const field of ['input', 'output', 'target'] as const) {
    const text = toText(given[field]);
    if (text !== undefined) details[field] = text;
  }
  return details;
}

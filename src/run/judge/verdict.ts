import { isObject } from '../../shared/values';
import { parseOrKeep } from '../endpoints/reply';

export interface Verdict {
  verdict: string;
  reasoning: string;
}

const FENCED = /^```(?:json)?(.*)```$/is;

/** `JSON.parse` keeps the last of two equal keys, so they are counted in the text: one colon each, outside strings. */
const countKeys = (json: string) =>
  json
    .replace(/\\./g, '')
    .replace(/"[^"]*"/g, '')
    .split(':').length - 1;

/** Ignores the layout and the escaping that a copy may change. */
const bare = (text: string) => text.replace(/[\s\\]+/g, '');

/**
 * Reads a reply that is exactly one JSON object, with `reasoning` and an allowed `verdict`. Nothing is picked out of
 * other text, and a reply that appears in the judged `data` is a copy and not the judge's own.
 */
export function readVerdict(
  reply: string,
  allowed: readonly string[],
  data: readonly string[],
): Verdict | undefined {
  const json = FENCED.exec(reply.trim())?.[1] ?? reply;
  const value = parseOrKeep(json);
  if (!isObject(value) || countKeys(json) !== 2) return undefined;
  const { reasoning } = value;
  const verdict = typeof value.verdict === 'number' ? String(value.verdict) : value.verdict;
  if (typeof reasoning !== 'string' || typeof verdict !== 'string' || !allowed.includes(verdict))
    return undefined;
  const copies = [json, JSON.stringify({ verdict, reasoning }), JSON.stringify({ reasoning, verdict })].map(
    bare,
  );
  const isCopy = data.map(bare).some((text) => copies.some((copy) => text.includes(copy)));
  return isCopy ? undefined : { verdict, reasoning };
}

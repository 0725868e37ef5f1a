import { MAX_DEPTH, tooDeep } from './limits';
import { isSecretName, MASK, maskText } from './secrets';
import { isFields } from './values';

/**
 * A document with its secrets masked and its keys sorted, holding only what JSON can. It is the same for
 * every encoding of one document, and for the result itself.
 */
export function canonical(value: unknown, name = '', depth = 0): unknown {
  if (typeof value === 'string') return value && isSecretName(name) ? MASK : maskText(value);
  if (typeof value === 'number') return Number.isFinite(value) ? value : String(value);
  if (typeof value === 'object' && value !== null && depth >= MAX_DEPTH) throw tooDeep();
  if (Array.isArray(value)) return value.map((item) => canonical(item, name, depth + 1));
  if (!isFields(value)) return value;
  return Object.fromEntries(
    Object.keys(value)
      .sort()
      .map((key) => [key, canonical(value[key], key, depth + 1)]),
  );
}

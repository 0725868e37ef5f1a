import { isObject, type UnknownObject } from '../shared/values';
import { MAX_DEPTH, tooDeepError } from './limits';
import { isSecretName, isSecretSetting, MASK, maskKnownTokens, maskText } from './secrets';

/** The kind of content in a part of a document, which decides how that part is masked. */
type MaskingContext = 'data' | 'ids' | 'settings' | 'secret';

const ID_FIELDS = new Set(['task', 'task_ref', 'metric', 'filter', 'subtasks']);
const NON_FINITE_VALUES = new Set<unknown>(['NaN', 'Infinity', '-Infinity']);
const SETTINGS_FIELDS = new Set(['model_args', 'model_args_dict', 'metadata']);

// Outside model settings, a key may be a task or metric id, so a secret-looking key never masks a number.
function childContext(key: string, value: unknown, parent: MaskingContext): MaskingContext {
  if (parent === 'secret') return parent;
  if (parent === 'settings') return isSecretSetting(key) ? 'secret' : parent;
  if (SETTINGS_FIELDS.has(key)) return 'settings';
  if (isObject(value)) return key === 'group_subtasks' || key === 'versions' ? 'ids' : 'data';
  if (parent === 'ids' || ID_FIELDS.has(key)) return 'ids';
  return typeof value !== 'number' && isSecretName(key) && !NON_FINITE_VALUES.has(value) ? 'secret' : 'data';
}

/**
 * Returns the document with secrets masked, keys sorted and only JSON-compatible values. The result is the
 * same for every encoding of a document, and applying the function again changes nothing.
 */
export function canonicalise(value: unknown, role: MaskingContext = 'data', depth = 0): unknown {
  if (role === 'secret' && (typeof value === 'number' || (typeof value === 'string' && value))) return MASK;
  if (typeof value === 'string') return role === 'ids' ? maskKnownTokens(value) : maskText(value);
  if (Object.is(value, -0)) return 0;
  if (typeof value === 'number') return Number.isFinite(value) ? value : String(value);
  if (typeof value === 'object' && value !== null && depth >= MAX_DEPTH) throw tooDeepError();
  if (Array.isArray(value)) return value.map((item) => canonicalise(item, role, depth + 1));
  if (!isObject(value)) return value;
  // On an object with no prototype, `__proto__` is an ordinary key.
  const sorted: UnknownObject = Object.hasOwn(value, '__proto__') ? Object.create(null) : {};
  for (const key of Object.keys(value).sort()) {
    const child = value[key];
    sorted[key] = canonicalise(child, childContext(key, child, role), depth + 1);
  }
  return sorted;
}

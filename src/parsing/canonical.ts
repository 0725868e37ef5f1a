import { type Fields, isFields } from '../shared/values';
import { MAX_DEPTH, tooDeep } from './limits';
import { isSecretName, isSecretSetting, MASK, maskKnownTokens, maskText } from './secrets';

/** What a part of a document holds, which decides how it is masked. */
type Role = 'data' | 'ids' | 'settings' | 'secret';

const ID_FIELDS = new Set(['task', 'task_ref', 'metric', 'filter', 'subtasks']);
const NOT_FINITE = new Set<unknown>(['NaN', 'Infinity', '-Infinity']);
const SETTINGS_FIELDS = new Set(['model_args', 'model_args_dict', 'metadata']);

// Outside the settings a key may be the id of a task or metric, so its name can only condemn text.
function roleOf(key: string, value: unknown, parent: Role): Role {
  if (parent === 'secret') return parent;
  if (parent === 'settings') return isSecretSetting(key) ? 'secret' : parent;
  if (SETTINGS_FIELDS.has(key)) return 'settings';
  if (isFields(value)) return key === 'group_subtasks' || key === 'versions' ? 'ids' : 'data';
  if (parent === 'ids' || ID_FIELDS.has(key)) return 'ids';
  return typeof value !== 'number' && isSecretName(key) && !NOT_FINITE.has(value) ? 'secret' : 'data';
}

/**
 * A document with its secrets masked and its keys sorted, holding only what JSON can. It is the same for
 * every encoding of one document, and for the result itself.
 */
export function canonical(value: unknown, role: Role = 'data', depth = 0): unknown {
  if (role === 'secret' && (typeof value === 'number' || (typeof value === 'string' && value))) return MASK;
  if (typeof value === 'string') return role === 'ids' ? maskKnownTokens(value) : maskText(value);
  if (Object.is(value, -0)) return 0;
  if (typeof value === 'number') return Number.isFinite(value) ? value : String(value);
  if (typeof value === 'object' && value !== null && depth >= MAX_DEPTH) throw tooDeep();
  if (Array.isArray(value)) return value.map((item) => canonical(item, role, depth + 1));
  if (!isFields(value)) return value;
  // With no prototype, `__proto__` is a key like any other.
  const sorted: Fields = Object.hasOwn(value, '__proto__') ? Object.create(null) : {};
  for (const key of Object.keys(value).sort()) {
    const child = value[key];
    sorted[key] = canonical(child, roleOf(key, child, role), depth + 1);
  }
  return sorted;
}

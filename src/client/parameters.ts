import { UsageError } from './errors.js';

/**
 * TypeScript catches a misspelt name, but in plain JavaScript it would be ignored and silently change the
 * result.
 */
export function rejectUnknownKeys(given: object, known: string[]): void {
  const hint = () => `Pass an object with ${known.join(', ')}.`;
  if (typeof given === 'string') throw new UsageError(`Expected an object, but received a string. ${hint()}`);
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined || known.includes(name)) continue;
    throw new UsageError(`Unknown option ${JSON.stringify(name)}. ${hint()}`);
  }
}

/**
 * Rejects parameters that a URL cannot represent, and drops empty filters. Every string is validated as a path
 * segment, so that no method can forget the check. The generated code does the encoding.
 */
export function validateParams<Params extends object>(params: Params): Params {
  const result = { ...params };
  for (const [name, value] of Object.entries(params)) {
    if (typeof value === 'string') {
      if (name === 'tasks' || name === 'metrics')
        rejectValue(name, value, 'this filter takes an array of ids');
      // URL normalisation removes these segments even when encoded, so the request would reach another route.
      if (/^\.{0,2}$/.test(value)) rejectValue(name, value, 'the value must not be empty, "." or ".."');
      checkUnicode(name, value);
    } else if (Array.isArray(value)) {
      if (value.length === 0) Reflect.deleteProperty(result, name);
      for (const id of value.map(String)) {
        // Each slice is sent as a parameter of its own.
        if (id.includes(',') && name !== 'slice')
          rejectValue(name, id, 'commas separate the ids. Omit this filter');
        checkUnicode(name, id);
      }
    }
  }
  return result;
}

function checkUnicode(name: string, value: string): void {
  if (/\p{Surrogate}/u.test(value))
    rejectValue(name, value, 'the value contains an unpaired surrogate. Check whether it was truncated');
}

function rejectValue(name: string, value: string, reason: string): never {
  throw new UsageError(`Cannot send ${JSON.stringify(value)} in ${name}: ${reason}.`);
}

import { UsageError } from './errors.js';

/** Types catch a misspelt name, but in plain JavaScript it would be dropped, and change the answer. */
export function refuseUnknown(given: object, known: string[]): void {
  const cure = () => `Pass an object with ${known.join(', ')}.`;
  if (typeof given === 'string') throw new UsageError(`A string will not do here. ${cure()}`);
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined || known.includes(name)) continue;
    throw new UsageError(`${JSON.stringify(name)} is unknown here. ${cure()}`);
  }
}

/**
 * Refuses parameters that a URL cannot carry faithfully, and drops empty filters. Every string is held
 * to the rules of a path segment, so that no method can forget to ask. Encoding is the generated code's job.
 */
export function sendable<Params extends object>(params: Params): Params {
  const kept = { ...params };
  for (const [name, value] of Object.entries(params)) {
    if (typeof value === 'string') {
      if (name === 'tasks' || name === 'metrics') refuse(name, value, 'it takes an array of ids');
      // URLs resolve these away, encoded or not, and the request would reach another route.
      if (/^\.{0,2}$/.test(value)) refuse(name, value, 'it names nothing. Pass a real value');
      checkUnicode(name, value);
    } else if (Array.isArray(value)) {
      if (value.length === 0) Reflect.deleteProperty(kept, name);
      for (const id of value.map(String)) {
        if (id.includes(',')) refuse(name, id, 'commas separate the ids. Leave this filter out');
        checkUnicode(name, id);
      }
    }
  }
  return kept;
}

function checkUnicode(name: string, value: string): void {
  if (/\p{Surrogate}/u.test(value)) refuse(name, value, 'it has half a character. Check where it was cut');
}

function refuse(name: string, value: string, reason: string): never {
  throw new UsageError(`Cannot send ${JSON.stringify(value)} in ${name}: ${reason}.`);
}

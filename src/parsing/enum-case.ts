import type { Validator } from '../../api-models/typescript/validators/types';
import { type DocumentPath, pathOf } from '../shared/problems';

const plain = (text: string) => text.trim().toLowerCase().replace(/[ -]/g, '_');

function setAt(parent: unknown, [step, ...rest]: DocumentPath, value: string): void {
  if (typeof parent !== 'object' || parent === null || step === undefined) return;
  if (rest.length) setAt(Reflect.get(parent, step), rest, value);
  else Reflect.set(parent, step, value);
}

/**
 * The document with each enum value spelt as its schema has it: `HIGH` as `high`, `Very Low` as `very_low`.
 * Other faults stay for the caller's own check, and `value` is not changed.
 */
export function foldEnumCase(value: unknown, isValid: Validator<unknown>): unknown {
  const mended = new Set<string>();
  let folded = value;
  // A validator that stops at its first error shows one more in each round.
  while (!isValid(folded)) {
    const before = mended.size;
    for (const { keyword, params, data, instancePath } of isValid.errors ?? []) {
      if (keyword !== 'enum' || typeof data !== 'string') continue;
      const allowed: unknown[] = params.allowedValues;
      const meant = allowed.find((name) => typeof name === 'string' && plain(name) === plain(data));
      if (typeof meant !== 'string') continue;
      if (folded === value) folded = structuredClone(value);
      setAt(folded, pathOf(instancePath), meant);
      mended.add(instancePath);
    }
    if (mended.size === before) break;
  }
  return folded;
}

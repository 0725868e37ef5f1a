import type { Validator } from '../../api-models/typescript/validators/types';
import { type DocumentPath, parseJsonPointer } from '../shared/problems';

const normaliseEnumValue = (text: string) => text.trim().toLowerCase().replace(/[ -]/g, '_');

function setAt(parent: unknown, [step, ...rest]: DocumentPath, value: string): void {
  if (typeof parent !== 'object' || parent === null || step === undefined) return;
  if (rest.length) setAt(Reflect.get(parent, step), rest, value);
  else Reflect.set(parent, step, value);
}

/**
 * Returns the document with each enum value spelt as in its schema: `HIGH` as `high`, `Very Low` as `very_low`.
 * Other errors are left for the caller to report. `value` is not mutated.
 */
export function foldEnumCase(value: unknown, isValid: Validator<unknown>): unknown {
  const fixedPaths = new Set<string>();
  let folded = value;
  // A validator may stop at its first error, so repeat until a pass fixes nothing new.
  while (!isValid(folded)) {
    const before = fixedPaths.size;
    for (const { keyword, params, data, instancePath } of isValid.errors ?? []) {
      if (keyword !== 'enum' || typeof data !== 'string') continue;
      const allowed: unknown[] = params.allowedValues;
      const match = allowed.find(
        (name) => typeof name === 'string' && normaliseEnumValue(name) === normaliseEnumValue(data),
      );
      if (typeof match !== 'string') continue;
      if (folded === value) folded = structuredClone(value);
      setAt(folded, parseJsonPointer(instancePath), match);
      fixedPaths.add(instancePath);
    }
    if (fixedPaths.size === before) break;
  }
  return folded;
}

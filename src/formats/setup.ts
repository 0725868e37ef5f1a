import { canonicalise } from '../parsing/canonical';
import { shortHash } from '../shared/ids';
import type { UnknownObject } from '../shared/values';

const MAX_VALUE_LENGTH = 80;

/** A short hash that replaces long text in a setup. The order of keys does not affect it. */
export const fingerprint = (value: unknown) => shortHash(JSON.stringify(canonicalise(value)));

/** Settings as one setup value: keys sorted, nulls dropped and long values hashed. `false` means none. */
export function compactSettings(settings: UnknownObject): UnknownObject | false {
  const entries = Object.keys(settings)
    .sort()
    .flatMap((name) => {
      const value = settings[name] ?? undefined;
      if (value === undefined) return [];
      return [[name, JSON.stringify(value).length > MAX_VALUE_LENGTH ? fingerprint(value) : value] as const];
    });
  return entries.length > 0 && Object.fromEntries(entries);
}

/** Drops the names that a file does not report. Returns `undefined` if none is left. */
export function toSetup(values: UnknownObject): UnknownObject | undefined {
  const entries = Object.entries(values).filter(([, value]) => value !== undefined && value !== null);
  return entries.length ? Object.fromEntries(entries) : undefined;
}

import { valueAt } from '../../src/shared/values';
import { createCredentialMap } from './credentials';

const DAY_MS = 86_400_000;
/** The time that the examples show for "now". */
const EXAMPLE_NOW = Date.parse('2026-12-21T09:00:00Z');
const TIMESTAMP = /^\d{4}-\d\d-\d\dT.*Z$/;
/** Report ids (`rp-`) are content hashes, so they are the same in every run. */
const RANDOM_ID = /^(?!rp-)[a-z]{2}-[0-9a-f]{16}$/;

/** Hides the only values that may differ between runs: the current time, random ids and credentials. */
export function createNormaliser(startedAt: Date) {
  const started = startedAt.toISOString();
  const credentials = createCredentialMap();
  /** Maps each id in the examples to the id that the server generated in this run. */
  const realIds = new Map<string, string>();

  function normaliseString(value: string, documented: unknown): string {
    if (TIMESTAMP.test(value) && value >= started) {
      const days = Math.round((Date.parse(value) - Date.parse(started)) / DAY_MS);
      return new Date(EXAMPLE_NOW + days * DAY_MS).toISOString();
    }
    if (credentials.fake(value) !== value) return credentials.fake(value);
    if (!RANDOM_ID.test(value)) return value;
    const known = [...realIds].find(([, real]) => real === value)?.[0];
    const id = known ?? (typeof documented === 'string' ? documented : value);
    realIds.set(id, value);
    return id;
  }

  /** Converts a real value to its form in the examples, reusing the ids in the `documented` example. */
  function normalise(value: unknown, documented: unknown): unknown {
    if (typeof value === 'string') return normaliseString(value, documented);
    if (Array.isArray(value)) {
      const items: unknown[] = Array.isArray(documented) ? documented : [];
      return value.map((item, index) => normalise(item, items[index]));
    }
    if (typeof value !== 'object' || value === null) return value;
    return Object.fromEntries(
      Object.entries(value).map(([key, field]) => [key, normalise(field, valueAt(documented, key))]),
    );
  }

  /** Replaces the ids and credentials in an example request with those of this run. */
  const toReal = (text: string) =>
    [...realIds].reduce((result, [id, real]) => result.replaceAll(id, real), credentials.real(text));

  return { credentials, normalise, toReal };
}

import type { SelectQueryBuilder } from 'kysely';
import { RequestError } from '../../shared/errors';
import type { Page, PageRequest } from '../../shared/paging';
import type { Database, Tables } from './tables';

/** Fetches one page of an ordered query, with the total row count. `getTotal` replaces the COUNT query. */
export async function fetchPage<Table extends keyof Tables, Row>(
  query: SelectQueryBuilder<Tables, Table, Row>,
  { limit, offset }: PageRequest,
  getTotal?: () => Promise<number>,
): Promise<Page<Row>> {
  const items = await query.limit(limit).offset(offset).execute();
  if (items.length < limit && (items.length > 0 || offset === 0))
    return { items, total: offset + items.length };
  if (getTotal) return { items, total: await getTotal() };
  const countQuery = query
    .clearSelect()
    .clearOrderBy()
    .select((eb) => eb.fn.countAll().as('total'));
  return {
    items,
    total: Number((await countQuery.$castTo<{ total: unknown }>().executeTakeFirstOrThrow()).total),
  };
}

// Both databases limit the number of parameters in a statement.
export const ROWS_PER_STATEMENT = 500;

export function* batches<T>(rows: readonly T[], size = ROWS_PER_STATEMENT): Generator<T[]> {
  for (let start = 0; start < rows.length; start += size) yield rows.slice(start, start + size);
}

/** Returns the parameters unchanged. Throws if one is a string that a database would truncate, alter or reject. */
export function requireStorable(parameters: readonly unknown[]): readonly unknown[] {
  if (parameters.some((value) => typeof value === 'string' && /[\0\p{Surrogate}]/u.test(value))) {
    throw new RequestError(
      'invalid_request',
      'An id or name contains a NUL character or an unpaired surrogate. Remove it.',
    );
  }
  return parameters;
}

/** Runs a trivial query, which throws if the database is unavailable. */
export async function pingDatabase(db: Database): Promise<void> {
  await db.selectFrom('schema_version').select('version').execute();
}

let lastTimestamp = 0;

/** Returns the current time, strictly increasing within this process, so that records sort in arrival order. */
export function now(): string {
  lastTimestamp = Math.max(Date.now(), lastTimestamp + 1);
  return new Date(lastTimestamp).toISOString();
}

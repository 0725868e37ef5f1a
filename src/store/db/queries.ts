import type { SelectQueryBuilder } from 'kysely';
import { RequestError } from '../../shared/errors';
import type { Page, PageRequest } from '../../shared/paging';
import type { Database, Tables } from './tables';

/** One page of an ordered query, and the number of its rows in all, which it counts unless `keptTotal` is given. */
export async function pageOf<Table extends keyof Tables, Row>(
  query: SelectQueryBuilder<Tables, Table, Row>,
  { limit, offset }: PageRequest,
  keptTotal?: () => Promise<number>,
): Promise<Page<Row>> {
  const items = await query.limit(limit).offset(offset).execute();
  if (items.length < limit && (items.length > 0 || offset === 0))
    return { items, total: offset + items.length };
  if (keptTotal) return { items, total: await keptTotal() };
  const counted = query
    .clearSelect()
    .clearOrderBy()
    .select((eb) => eb.fn.countAll().as('total'));
  return {
    items,
    total: Number((await counted.$castTo<{ total: unknown }>().executeTakeFirstOrThrow()).total),
  };
}

// Both databases cap the parameters of one statement.
export const ROWS_PER_STATEMENT = 500;

export function* batches<T>(rows: readonly T[], size = ROWS_PER_STATEMENT): Generator<T[]> {
  for (let start = 0; start < rows.length; start += size) yield rows.slice(start, start + size);
}

/** A statement's parameters, unless one is text that a database would cut short, alter or reject. */
export function storable(parameters: readonly unknown[]): readonly unknown[] {
  if (parameters.some((value) => typeof value === 'string' && /[\0\p{Surrogate}]/u.test(value))) {
    throw new RequestError(
      'invalid_request',
      'An id or name holds a NUL or half a surrogate pair. Remove it.',
    );
  }
  return parameters;
}

/** Runs a trivial query, which throws if the database is unavailable. */
export async function pingDatabase(db: Database): Promise<void> {
  await db.selectFrom('schema_version').select('version').execute();
}

let lastTick = 0;

/** The time, never twice the same, so that what arrives later sorts later. */
export function now(): string {
  lastTick = Math.max(Date.now(), lastTick + 1);
  return new Date(lastTick).toISOString();
}

import type { BenchmarkSpec, BenchmarkSpecInput } from '../../../api-models/typescript/axios/models';
import { completeBenchmarkSpec, datasetKey } from '../../core/benchmark-spec';
import { canonicalise } from '../../parsing/canonical';
import { notFound, RequestError } from '../../shared/errors';
import type { Page, PageRequest } from '../../shared/paging';
import { quote } from '../../shared/text';
import { recordChange } from '../audit';
import { assertEditable } from '../db/errors';
import { fetchPage, now } from '../db/queries';
import type { Database, Origin, Tables } from '../db/tables';

// A spec is stored as submitted and completed on each read, so that derived fields reflect updates.
const toSpec = ({ id, created_at, updated_at, body }: Tables['benchmarks']) =>
  completeBenchmarkSpec(JSON.parse(body), { id, created_at, updated_at });

const findRow = (db: Database, id: string) =>
  db.selectFrom('benchmarks').selectAll().where('id', '=', id).executeTakeFirst();

async function getRow(db: Database, id: string): Promise<Tables['benchmarks']> {
  const row = await findRow(db, id);
  if (row) return row;
  const others = await db.selectFrom('benchmarks').select('id').execute();
  throw notFound(
    'benchmark spec',
    id,
    others.map((other) => other.id),
  );
}

export const getBenchmarkSpec = async (db: Database, id: string) => toSpec(await getRow(db, id));

/** Returns when a spec last changed, or undefined if it does not exist. */
export const findBenchmarkSpecUpdatedAt = async (db: Database, id: string) =>
  (await findRow(db, id))?.updated_at;

/** Returns the spec as submitted, for editing. Throws if the catalog folder owns it. */
export async function getEditableBenchmarkSpec(db: Database, id: string): Promise<BenchmarkSpecInput> {
  const row = await getRow(db, id);
  assertEditable('benchmark spec', id, row);
  return JSON.parse(row.body);
}

export async function listBenchmarkSpecs(
  db: Database,
  { modelNames, isActive }: { modelNames?: string[]; isActive?: boolean },
  paging: PageRequest,
): Promise<Page<BenchmarkSpec>> {
  let query = db.selectFrom('benchmarks').selectAll().orderBy('created_at', 'desc').orderBy('id', 'desc');
  if (modelNames) query = query.where('model_key', 'in', modelNames);
  if (isActive !== undefined) query = query.where('is_active', '=', Number(isActive));
  const { items, total } = await fetchPage(query, paging);
  return { items: items.map(toSpec), total };
}

/** Inserts or replaces a spec that the caller has already validated. */
export async function writeBenchmarkSpec(
  db: Database,
  id: string,
  given: BenchmarkSpecInput,
  origin: keyof Origin,
): Promise<BenchmarkSpec> {
  // Metadata and URLs may contain secrets, so every column comes from the masked spec.
  const body = JSON.stringify(canonicalise(given));
  const input: BenchmarkSpecInput = JSON.parse(body);
  const dataset_key = datasetKey(input);
  const duplicates = db
    .selectFrom('benchmarks')
    .select('id')
    .where('dataset_key', '=', dataset_key)
    .where('id', '!=', id);
  const duplicate = await duplicates.executeTakeFirst();
  if (duplicate) {
    throw new RequestError(
      'duplicate_spec',
      `The spec ${quote(duplicate.id)} has the same model_id, dataset_reference and dataset_version. Update that spec, or change one of these fields.`,
    );
  }
  const existing = await findRow(db, id);
  const time = now();
  const row = {
    ...(existing ?? { id, created_at: time, in_folder: 0, from_api: 0 }),
    [origin]: 1,
    model_key: input.model_id?.toLowerCase() ?? null,
    dataset_key,
    is_active: Number(input.is_active ?? true),
    updated_at: existing?.body === body ? existing.updated_at : time,
    body,
  };
  await db
    .insertInto('benchmarks')
    .values(row)
    .onConflict((conflict) => conflict.column('id').doUpdateSet(row))
    .execute();
  const spec = toSpec(row);
  await recordChange(db, { type: 'benchmark_spec', id, before: existing && toSpec(existing), after: spec });
  return spec;
}

/** Deletes a spec without checking whether it is in use. */
export async function removeBenchmarkSpec(db: Database, id: string): Promise<void> {
  await recordChange(db, { type: 'benchmark_spec', id, before: await getBenchmarkSpec(db, id) });
  await db.deleteFrom('benchmarks').where('id', '=', id).execute();
}

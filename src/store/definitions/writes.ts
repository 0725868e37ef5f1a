import type { ModelInfo, Report } from '../../../api-models/typescript/axios/models';
import { type DefinitionKind, type Definitions, findReferences, mentionedIds } from '../../core/definitions';
import { deriveMetric, deriveTask } from '../../core/derive';
import { RequestError } from '../../shared/errors';
import { didYouMean, quote } from '../../shared/text';
import { type Change, recordChange, recordChanges } from '../audit';
import { assertEditable } from '../db/errors';
import { batches } from '../db/queries';
import type { Database, Origin } from '../db/tables';
import { assertNamesFree, indexModelNames } from './models';
import { allDefinitions, findDefinition, getDefinition, idsOf, originOf } from './reads';

const DERIVED: Origin = { in_folder: 0, from_api: 0 };

const isDerived = ({ in_folder, from_api }: Origin) => !in_folder && !from_api;

const isModel = (record: Definitions[DefinitionKind]): record is ModelInfo => 'namespace' in record;

/** Stores a record without validation. Origin flags that are not passed keep their values. */
export async function writeDefinition(
  db: Database,
  kind: DefinitionKind,
  record: Definitions[DefinitionKind],
  origin: Partial<Origin>,
): Promise<void> {
  const changes = { body: JSON.stringify(record), ...origin };
  const before = await findDefinition(db, kind, record.id);
  const previousOrigin = (await originOf(db, kind, record.id)) ?? DERIVED;
  await db
    .insertInto('definitions')
    .values({ kind, id: record.id, ...DERIVED, ...changes })
    .onConflict((conflict) => conflict.columns(['kind', 'id']).doUpdateSet(changes))
    .execute();
  if (isModel(record)) await indexModelNames(db, record);
  const change = { type: kind, id: record.id, before, after: record };
  // Gates trust a stated definition more than a derived one, even if both have the same content.
  if (isDerived(previousOrigin) === isDerived({ ...previousOrigin, ...origin }))
    await recordChange(db, change);
  else await recordChanges(db, [change]);
}

export async function putDefinition<K extends DefinitionKind>(
  db: Database,
  kind: K,
  record: Definitions[K],
): Promise<void> {
  assertEditable(kind, record.id, await originOf(db, kind, record.id));
  for (const reference of findReferences(kind, record)) {
    if (await originOf(db, reference.kind, reference.id)) continue;
    const hint = didYouMean(reference.id, await idsOf(db, reference.kind)) || ' Add it first.';
    throw new RequestError(
      'dangling_reference',
      `The ${kind} refers to the ${reference.kind} ${quote(reference.id)}, which does not exist.${hint}`,
    );
  }
  if (isModel(record)) await assertNamesFree(db, record);
  await writeDefinition(db, kind, record, { from_api: 1 });
}

/**
 * Returns a function that describes something that references a record, such as `the policy "p"`. It uses a
 * snapshot of the current definitions.
 */
export async function createReferrerFinder(
  db: Database,
): Promise<(kind: DefinitionKind, id: string) => Promise<string | undefined>> {
  const referrers = new Map<string, string>();
  const collect = async <K extends DefinitionKind>(kind: K) => {
    for (const record of await allDefinitions(db, kind)) {
      for (const reference of findReferences(kind, record))
        referrers.set(`${reference.kind} ${reference.id}`, `the ${kind} ${quote(record.id)}`);
    }
  };
  for (const kind of ['task', 'guardrail', 'policy'] as const) await collect(kind);

  return async (kind, id) => {
    const reports =
      kind === 'model'
        ? db.selectFrom('reports').select('id as report_id').where('model_id', '=', id).limit(1)
        : db
            .selectFrom('mentions')
            .select('report_id')
            .where('kind', '=', kind)
            .where('name', '=', id)
            .limit(1);
    const report = await reports.executeTakeFirst();
    return referrers.get(`${kind} ${id}`) ?? (report && `the report ${report.report_id}`);
  };
}

export async function removeDefinition(db: Database, kind: DefinitionKind, id: string): Promise<void> {
  await recordChange(db, { type: kind, id, before: await getDefinition(db, kind, id) });
  await db.deleteFrom('definitions').where('kind', '=', kind).where('id', '=', id).execute();
  if (kind === 'model') await db.deleteFrom('model_names').where('model_id', '=', id).execute();
}

export async function deleteDefinition(db: Database, kind: DefinitionKind, id: string): Promise<void> {
  await getDefinition(db, kind, id);
  assertEditable(kind, id, await originOf(db, kind, id));
  const referrer = await (await createReferrerFinder(db))(kind, id);
  if (referrer)
    throw new RequestError(
      'in_use',
      `The ${kind} ${quote(id)} is used by ${referrer}. Change or delete that first.`,
    );
  await removeDefinition(db, kind, id);
}

/** Creates a derived definition for a report's model, unless the model is already defined. */
export async function deriveModel(db: Database, model: ModelInfo): Promise<void> {
  if (!(await originOf(db, 'model', model.id))) await writeDefinition(db, 'model', model, DERIVED);
}

/** Creates derived definitions for the reports' tasks and metrics that are not defined yet. */
export async function deriveDefinitions(db: Database, reports: readonly Report[]): Promise<void> {
  const row = (kind: DefinitionKind, record: Definitions[DefinitionKind]) => ({
    kind,
    id: record.id,
    body: JSON.stringify(record),
    ...DERIVED,
  });
  const results = reports.flatMap((report) => report.results);
  const { task: tasks, metric: metrics } = mentionedIds({
    tasks: reports.flatMap(({ tasks }) => tasks),
    results,
  });
  const stated = new Map(
    results.flatMap(({ metric, direction }) => (direction ? [[metric, direction]] : [])),
  );
  const fallbacks = [
    ...[...tasks].map((id) => row('task', deriveTask(id))),
    ...[...metrics].filter((id) => !stated.has(id)).map((id) => row('metric', deriveMetric(id))),
  ];
  const toChange = ({ kind, id, body }: ReturnType<typeof row>, before?: string): Change => ({
    type: kind,
    id,
    before: before && JSON.parse(before),
    after: JSON.parse(body),
  });
  for (const rows of batches(fallbacks)) {
    const added = await db
      .insertInto('definitions')
      .values(rows)
      .onConflict((conflict) => conflict.doNothing())
      .returningAll()
      .execute();
    await recordChanges(
      db,
      added.map((each) => toChange(each)),
    );
  }
  // A direction stated in a report replaces a previously derived one.
  for (const rows of batches(
    [...stated].map(([id, direction]) => row('metric', deriveMetric(id, direction))),
  )) {
    const stored = await db
      .selectFrom('definitions')
      .select(['id', 'body'])
      .where('kind', '=', 'metric')
      .where(
        'id',
        'in',
        rows.map(({ id }) => id),
      )
      .execute();
    const before = new Map(stored.map(({ id, body }) => [id, body]));
    const changed = await db
      .insertInto('definitions')
      .values(rows)
      .onConflict((conflict) =>
        conflict
          .columns(['kind', 'id'])
          .doUpdateSet((eb) => ({ body: eb.ref('excluded.body') }))
          .where('definitions.in_folder', '=', 0)
          .where('definitions.from_api', '=', 0)
          .whereRef('definitions.body', '!=', 'excluded.body'),
      )
      .returningAll()
      .execute();
    await recordChanges(
      db,
      changed.map((each) => toChange(each, before.get(each.id))),
    );
  }
}

/** Removes derived definitions that are no longer referenced. */
export async function dropUnusedDerived(db: Database): Promise<void> {
  const findReferrer = await createReferrerFinder(db);
  const derived = db
    .selectFrom('definitions')
    .select(['kind', 'id'])
    .where((eb) => eb.and(DERIVED));
  for (const { kind, id } of await derived.execute()) {
    if (!(await findReferrer(kind, id))) await removeDefinition(db, kind, id);
  }
}

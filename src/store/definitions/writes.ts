import type { ModelInfo, Report } from '../../../api-models/typescript/axios/models';
import { type Definitions, type Kind, mentionsOf, referencesOf } from '../../core/definitions';
import { deriveMetric, deriveTask } from '../../core/derive';
import { RequestError } from '../../shared/errors';
import { didYouMean, quote } from '../../shared/text';
import { assertChangeable } from '../db/errors';
import { batches } from '../db/queries';
import type { Database, Origin } from '../db/tables';
import { assertNamesFree, indexModelNames } from './models';
import { allDefinitions, getDefinition, idsOf, originOf } from './reads';

const DERIVED: Origin = { in_folder: 0, from_api: 0 };

const isModel = (record: Definitions[Kind]): record is ModelInfo => 'namespace' in record;

/** Stores a record without any check. The origins that are not given stay as they were. */
export async function writeDefinition(
  db: Database,
  kind: Kind,
  record: Definitions[Kind],
  origin: Partial<Origin>,
): Promise<void> {
  const changes = { body: JSON.stringify(record), ...origin };
  await db
    .insertInto('definitions')
    .values({ kind, id: record.id, ...DERIVED, ...changes })
    .onConflict((conflict) => conflict.columns(['kind', 'id']).doUpdateSet(changes))
    .execute();
  if (isModel(record)) await indexModelNames(db, record);
}

export async function putDefinition<K extends Kind>(
  db: Database,
  kind: K,
  record: Definitions[K],
): Promise<void> {
  assertChangeable(kind, record.id, await originOf(db, kind, record.id));
  for (const needed of referencesOf(kind, record)) {
    if (await originOf(db, needed.kind, needed.id)) continue;
    const cure = didYouMean(needed.id, await idsOf(db, needed.kind)) || ' Add it first.';
    throw new RequestError(
      'dangling_reference',
      `The ${kind} names the ${needed.kind} ${quote(needed.id)}, which does not exist.${cure}`,
    );
  }
  if (isModel(record)) await assertNamesFree(db, record);
  await writeDefinition(db, kind, record, { from_api: 1 });
}

/** Finds something that refers to a record, and describes it. It is given the definitions as they are now. */
export async function userFinder(
  db: Database,
): Promise<(kind: Kind, id: string) => Promise<string | undefined>> {
  const users = new Map<string, string>();
  const collect = async <K extends Kind>(kind: K) => {
    for (const record of await allDefinitions(db, kind)) {
      for (const needed of referencesOf(kind, record))
        users.set(`${needed.kind} ${needed.id}`, `the ${kind} ${quote(record.id)}`);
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
    return users.get(`${kind} ${id}`) ?? (report && `the report ${report.report_id}`);
  };
}

export async function removeDefinition(db: Database, kind: Kind, id: string): Promise<void> {
  await db.deleteFrom('definitions').where('kind', '=', kind).where('id', '=', id).execute();
  if (kind === 'model') await db.deleteFrom('model_names').where('model_id', '=', id).execute();
}

export async function deleteDefinition(db: Database, kind: Kind, id: string): Promise<void> {
  await getDefinition(db, kind, id);
  assertChangeable(kind, id, await originOf(db, kind, id));
  const user = await (await userFinder(db))(kind, id);
  if (user)
    throw new RequestError(
      'in_use',
      `The ${kind} ${quote(id)} is used by ${user}. Change or delete that first.`,
    );
  await removeDefinition(db, kind, id);
}

/** Defines a model that only a report names, where nobody has. */
export async function deriveModel(db: Database, model: ModelInfo): Promise<void> {
  if (!(await originOf(db, 'model', model.id))) await writeDefinition(db, 'model', model, DERIVED);
}

/** Defines the tasks and metrics of some reports, where nobody has. */
export async function deriveDefinitions(db: Database, reports: readonly Report[]): Promise<void> {
  const row = (kind: Kind, record: Definitions[Kind]) => ({
    kind,
    id: record.id,
    body: JSON.stringify(record),
    ...DERIVED,
  });
  const results = reports.flatMap((report) => report.results);
  const { task: tasks, metric: metrics } = mentionsOf({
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
  for (const rows of batches(fallbacks)) {
    await db
      .insertInto('definitions')
      .values(rows)
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  }
  // A direction that a report states replaces one that was derived earlier.
  for (const rows of batches(
    [...stated].map(([id, direction]) => row('metric', deriveMetric(id, direction))),
  )) {
    await db
      .insertInto('definitions')
      .values(rows)
      .onConflict((conflict) =>
        conflict
          .columns(['kind', 'id'])
          .doUpdateSet((eb) => ({ body: eb.ref('excluded.body') }))
          .where('definitions.in_folder', '=', 0)
          .where('definitions.from_api', '=', 0),
      )
      .execute();
  }
}

/** Removes the derived records that nothing refers to any more. */
export async function dropUnusedDerived(db: Database): Promise<void> {
  const userOf = await userFinder(db);
  const derived = db
    .selectFrom('definitions')
    .select(['kind', 'id'])
    .where((eb) => eb.and(DERIVED));
  for (const { kind, id } of await derived.execute()) {
    if (!(await userOf(kind, id))) await removeDefinition(db, kind, id);
  }
}

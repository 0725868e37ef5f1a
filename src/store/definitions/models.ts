import type { ModelInfo } from '../../../api-models/typescript/axios/models';
import { type ModelMatch, pickModel } from '../../core/model-lookup';
import { namesOf } from '../../core/model-name';
import { RequestError } from '../../shared/errors';
import { type Page, type PageRequest, slice } from '../../shared/paging';
import { quote } from '../../shared/text';
import type { Database } from '../db/tables';
import { allDefinitions, listDefinitions } from './reads';

const selectByName = (db: Database, name: string) =>
  db
    .selectFrom('model_names')
    .innerJoin('definitions', (join) => join.on('kind', '=', 'model').onRef('id', '=', 'model_id'))
    .select(['id', 'body', 'is_alias', 'in_folder', 'from_api'])
    .where('name', '=', name.toLowerCase())
    .orderBy('id')
    .execute();

export const lookupModels = async (db: Database, name: string): Promise<ModelMatch[]> =>
  (await selectByName(db, name)).map(({ body, in_folder, from_api }) => ({
    model: JSON.parse(body),
    isDefined: Boolean(in_folder || from_api),
  }));

/** The model with this id, bare name or alias, in any letter case. */
export const findModel = async (db: Database, name: string) => pickModel(name, await lookupModels(db, name));

/** The models in a namespace that have a name containing `search`. Both filters ignore letter case. */
export async function listModels(
  db: Database,
  { namespace, search = '' }: { namespace?: string; search?: string },
  page: PageRequest,
): Promise<Page<ModelInfo>> {
  if (namespace === undefined && !search) return listDefinitions(db, 'model', page);
  const matches = (model: ModelInfo) =>
    (namespace === undefined || model.namespace.toLowerCase() === namespace.toLowerCase()) &&
    namesOf(model).some((name) => name.includes(search.toLowerCase()));
  return slice((await allDefinitions(db, 'model')).filter(matches), page);
}

/** Rejects a model whose id or alias another model already has. */
export async function assertNamesFree(db: Database, { id, aliases = [] }: ModelInfo): Promise<void> {
  for (const name of [id, ...aliases]) {
    const owner = (await selectByName(db, name)).find(
      (row) => row.id !== id && (name === id ? row.id.toLowerCase() === id.toLowerCase() : row.is_alias),
    );
    if (owner)
      throw new RequestError(
        'name_taken',
        `${quote(name)} already names the model ${quote(owner.id)}. Choose another name.`,
      );
  }
}

/** Replaces the names under which a model can be found. */
export async function indexModelNames(db: Database, model: ModelInfo): Promise<void> {
  const aliases = new Set(model.aliases?.map((alias) => alias.toLowerCase()));
  await db.deleteFrom('model_names').where('model_id', '=', model.id).execute();
  for (const name of namesOf(model)) {
    await db
      .insertInto('model_names')
      .values({ name, model_id: model.id, is_alias: Number(aliases.has(name)) })
      .execute();
  }
}

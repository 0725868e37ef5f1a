import type { ModelInfo } from '../../api-models/typescript/axios/models';
import { pickModel } from '../core/model-lookup';
import { notFound } from '../shared/errors';
import type { ResultSource } from './source';

/** The model with this id, bare name or alias, in any letter case. */
export const findModel = async (source: ResultSource, name: string) =>
  pickModel(name, await source.lookupModels(name));

/** Like `findModel`, but rejects an unknown name with suggestions. */
export async function getModel(source: ResultSource, name: string): Promise<ModelInfo> {
  const model = await findModel(source, name);
  if (model) return model;
  const ids = (await source.listModels()).map(({ id }) => id);
  throw notFound(
    'model',
    name,
    name.includes('/') ? ids : ids.map((id) => id.slice(id.indexOf('/') + 1)),
    'There are no models yet. Add a report, or choose another catalog, database or server.',
  );
}

/** The id to filter a list by. An unknown name is returned as it is, and so matches nothing. */
export const modelFilter = async (source: ResultSource, name: string | undefined) =>
  name && ((await findModel(source, name))?.id ?? name);

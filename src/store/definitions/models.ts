import type { ModelInfo } from '../../../api-models/typescript/axios/models';
import { modelFromName, modelNamed, namesOf } from '../../core/model-name';
import { notFound, RequestError } from '../../shared/errors';
import { quote } from '../../shared/text';
import type { Database } from '../db/tables';
import { idsOf } from './reads';

const named = (db: Database, reference: string) =>
  db
    .selectFrom('model_names')
    .innerJoin('definitions', (join) => join.on('kind', '=', 'model').onRef('id', '=', 'model_id'))
    .select(['id', 'body', 'is_alias', 'in_folder', 'from_api'])
    .where('name', '=', reference.toLowerCase())
    .orderBy('id')
    .execute();

function onlyOne(reference: string, rows: { id: string; body: string }[]): ModelInfo | undefined {
  const exact = rows.find(({ id }) => id.toLowerCase() === reference.toLowerCase());
  if (!exact && rows.length > 1) {
    const matches = rows.map(({ id }) => id);
    throw new RequestError(
      'ambiguous_model',
      `${quote(reference)} fits several models. Name one of ${matches.join(', ')}.`,
      { matches },
    );
  }
  const row = exact ?? rows[0];
  return row && JSON.parse(row.body);
}

/** The model with this id, bare name or alias, in any letter case. */
export const findModel = async (db: Database, reference: string) =>
  onlyOne(reference, await named(db, reference));

/** The id to filter a list by. A name that fits no model is no model's id either, so it matches nothing. */
export const modelFilter = async (db: Database, reference: string | undefined) =>
  reference && ((await findModel(db, reference))?.id ?? reference);

export async function getModel(db: Database, reference: string): Promise<ModelInfo> {
  const model = await findModel(db, reference);
  if (model) return model;
  const ids = await idsOf(db, 'model');
  throw notFound(
    'model',
    reference,
    reference.includes('/') ? ids : ids.map((id) => id.slice(id.indexOf('/') + 1)),
    'This source has no models yet. Add a report to it, or choose another source.',
  );
}

/** The model that a report belongs to: the one asked for, else the one that its file names. It may be new. */
export async function modelOfReport(
  db: Database,
  asked: string | undefined,
  inFile: string | undefined,
): Promise<{ model: ModelInfo; isNew: boolean; warnings: string[] }> {
  if (asked !== undefined) {
    const known = await findModel(db, asked.trim());
    const model = known ?? modelFromName(asked);
    if (model) return { model, isNew: !known, warnings: [] };
    throw new RequestError('invalid_request', `${quote(asked)} is no model id. Write it as namespace/name.`);
  }

  const given = inFile?.trim() ?? '';
  const { model: guess, isPath } = modelNamed(given);
  if (!guess) {
    throw new RequestError(
      'model_required',
      'The file names no model. Give this file one as `model` (--model on the command line), such as acme/chat-7b.',
    );
  }
  // A bare name joins a model that someone defined; what other reports happen to be stored must not decide it.
  const defined = isPath ? [] : (await named(db, given)).filter((row) => row.in_folder || row.from_api);
  const model = onlyOne(given, defined) ?? (await findModel(db, guess.id)) ?? guess;
  const warning = `The file names its model by a path, so it is filed under ${quote(model.id)}. Give the model (--model on the command line) to file it elsewhere.`;
  return { model, isNew: model === guess, warnings: isPath ? [warning] : [] };
}

/** Refuses a model whose id or alias another one has. */
export async function assertNamesFree(db: Database, { id, aliases = [] }: ModelInfo): Promise<void> {
  for (const name of [id, ...aliases]) {
    const rival = (await named(db, name)).find(
      (row) => row.id !== id && (name === id ? row.id.toLowerCase() === id.toLowerCase() : row.is_alias),
    );
    if (rival)
      throw new RequestError(
        'name_taken',
        `${quote(name)} already names the model ${quote(rival.id)}. Choose another.`,
      );
  }
}

/** Makes a model findable by its present names, and by no others. */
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

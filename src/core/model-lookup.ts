import type { ModelInfo } from '../../api-models/typescript/axios/models';
import { RequestError } from '../shared/errors';
import { quote } from '../shared/text';
import { modelFromName, modelNamed } from './model-name';

export interface ModelMatch {
  model: ModelInfo;
  /** False for a model that exists only because a report names it. */
  isDefined: boolean;
}

/** Finds the models that have this id, bare name or alias, in any letter case, ordered by id. */
export type ModelLookup = (name: string) => Promise<ModelMatch[]>;

/** The model that a name refers to. An id takes precedence over a bare name or an alias. */
export function pickModel(name: string, matches: readonly ModelMatch[]): ModelInfo | undefined {
  const models = matches.map(({ model }) => model);
  const exact = models.find(({ id }) => id.toLowerCase() === name.toLowerCase());
  if (exact || models.length <= 1) return exact ?? models[0];
  const ids = models.map(({ id }) => id);
  throw new RequestError(
    'ambiguous_model',
    `${quote(name)} matches several models. Use one of ${ids.join(', ')}.`,
    { matches: ids },
  );
}

/** The model that a report belongs to: the requested one, else the one that its file names. It may be new. */
export async function resolveReportModel(
  lookup: ModelLookup,
  requested: string | undefined,
  nameInFile: string | undefined,
): Promise<{ model: ModelInfo; releasedId?: string; isNew: boolean; warnings: string[] }> {
  const find = async (name: string) => pickModel(name, await lookup(name));
  if (requested !== undefined) {
    const known = await find(requested.trim());
    const model = known ?? modelFromName(requested);
    if (model) return { model, isNew: !known, warnings: [] };
    throw new RequestError(
      'invalid_request',
      `Invalid model id ${quote(requested)}. Use the form namespace/name.`,
    );
  }

  const name = nameInFile?.trim() ?? '';
  const { model: inferred, released, isPath } = modelNamed(name);
  if (!inferred) {
    throw new RequestError(
      'model_required',
      'The file does not name a model. Pass one as `model`, such as acme/chat-7b.',
    );
  }
  // A bare name matches only defined models, so that the outcome does not depend on which other reports are stored.
  // A model that is defined under a path's last part keeps its reports.
  const definedName = isPath ? released?.id : name;
  const defined = (definedName === undefined ? [] : await lookup(definedName)).filter(
    ({ isDefined }) => isDefined,
  );
  const model = pickModel(definedName ?? name, defined) ?? (await find(inferred.id)) ?? inferred;
  const warning = `The file names its model by a path, so the report belongs to ${quote(model.id)}. Pass a model id to use another name.`;
  const releasedId = defined.length ? undefined : released?.id;
  return { model, releasedId, isNew: model === inferred, warnings: isPath ? [warning] : [] };
}

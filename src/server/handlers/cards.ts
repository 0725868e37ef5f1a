import type { ModelCard, ModelInfo, Policy } from '../../../api-models/typescript/axios/models';
import { buildCard } from '../../core/card';
import type { ResultSelection } from '../../core/selection';
import { RequestError } from '../../shared/errors';
import { pagination, slice } from '../../shared/paging';
import { didYouMean, quote } from '../../shared/text';
import type { Database } from '../../store/db/tables';
import { findModel, getModel } from '../../store/definitions/models';
import {
  allDefinitions,
  findDefinition,
  idsOf,
  listDefinitions,
  metricsOf,
  writtenDefinitions,
} from '../../store/definitions/reads';
import { resultsOfModel } from '../../store/reports/reads';
import { type Handlers, ok } from './handler';

/** The policy that was asked for, else the one named `default`, else none. */
export async function choosePolicy(db: Database, id: string | undefined): Promise<Policy | undefined> {
  const policy = await findDefinition(db, 'policy', id ?? 'default');
  if (policy || id === undefined) return policy;
  const ids = await idsOf(db, 'policy');
  const cure =
    didYouMean(id, ids) || (ids.length ? ` The policies are ${ids.join(', ')}.` : ' None is defined yet.');
  throw new RequestError('unknown_policy', `There is no policy ${quote(id)}.${cure}`);
}

async function cardOf(
  db: Database,
  model: ModelInfo,
  policy: Policy | undefined,
  selection: ResultSelection,
): Promise<ModelCard> {
  const results = await resultsOfModel(db, model.id);
  return buildCard({
    model,
    results,
    policy,
    selection,
    guardrails: await allDefinitions(db, 'guardrail'),
    tasks: await writtenDefinitions(
      db,
      'task',
      results.map(({ task }) => task),
    ),
    metrics: await metricsOf(db, results),
  });
}

export const cardHandlers = {
  async listModelCards({ db, params }) {
    const policy = await choosePolicy(db, params.policy_id);
    const named = params.model_name === undefined ? undefined : await findModel(db, params.model_name);
    const page =
      params.model_name === undefined
        ? await listDefinitions(db, 'model', params)
        : slice(named ? [named] : [], params);
    const model_cards = await Promise.all(page.items.map((model) => cardOf(db, model, policy, params)));
    return ok({ model_cards, pagination: pagination(page, params) });
  },

  async getModelCard({ db, params }) {
    const model = await getModel(db, params.model_id);
    return ok(await cardOf(db, model, await choosePolicy(db, params.policy_id), params));
  },
} satisfies Partial<Handlers>;

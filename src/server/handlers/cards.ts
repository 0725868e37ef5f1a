import { getModelCard } from '../../service/card';
import { choosePolicy } from '../../service/definitions';
import { findModel } from '../../service/models';
import { storeSource } from '../../service/sources/store';
import { pagination, slice } from '../../shared/paging';
import { listModels } from '../../store/definitions/models';
import { type Handlers, ok } from './handler';

export const cardHandlers = {
  async listModelCards({ db, params }) {
    const source = storeSource(db);
    // Rejects an unknown policy even when no model matches.
    await choosePolicy(source, params.policy_id);
    const named = params.model_name === undefined ? undefined : await findModel(source, params.model_name);
    const page =
      params.model_name === undefined
        ? await listModels(db, {}, params)
        : slice(named ? [named] : [], params);
    const model_cards = await Promise.all(
      page.items.map(({ id }) => getModelCard(source, { model: id }, params)),
    );
    return ok({ model_cards, pagination: pagination(page, params) });
  },

  getModelCard: async ({ db, params }) =>
    ok(await getModelCard(storeSource(db), { model: params.model_id }, params)),
} satisfies Partial<Handlers>;

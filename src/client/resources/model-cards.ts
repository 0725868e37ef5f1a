import {
  ModelCardsApiFactory,
  type ModelCardsApiGetModelCardRequest,
  type ModelCardsApiListModelCardsRequest,
} from '../../../api-models/typescript/axios/apis/model-cards-api.js';
import type { ModelCard, ModelCardList } from '../../../api-models/typescript/axios/models/index.js';
import type { RequestOptions } from '../options.js';
import type { PagedList } from '../pagination.js';
import { Resource } from './resource.js';

/** Model cards: a model's latest results under a policy, with the recommended guardrails. */
export class ModelCards extends Resource {
  readonly #api = this.transport.bind(ModelCardsApiFactory);

  /** Lists one card for each model. */
  list(
    params: ModelCardsApiListModelCardsRequest = {},
    options?: RequestOptions,
  ): PagedList<ModelCard, ModelCardList> {
    return this.byOffset(this.#api.listModelCards, (body) => body.model_cards, params, options, modelId);
  }

  /** Returns a model's card. `model` is an id, a name without its namespace, or an alias. */
  get(
    model: string,
    params?: Omit<ModelCardsApiGetModelCardRequest, 'model_id'>,
    options?: RequestOptions,
  ): Promise<ModelCard> {
    return this.transport.call(this.#api.getModelCard, { ...params, model_id: model }, options);
  }
}

const modelId = (card: ModelCard) => card.model.id;

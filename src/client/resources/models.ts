import {
  ModelsApiFactory,
  type ModelsApiGetModelHistoryRequest,
  type ModelsApiListModelsRequest,
} from '../../../api-models/typescript/axios/apis/models-api.js';
import type {
  HistoryPoint,
  ModelHistory,
  ModelInfo,
  ModelList,
} from '../../../api-models/typescript/axios/models/index.js';
import type { RequestOptions } from '../options.js';
import type { PagedList } from '../pagination.js';
import { Resource } from './resource.js';

/** The models on the server. An id is `namespace/name`; `get` also accepts a name alone or an alias. */
export class Models extends Resource {
  readonly #api = this.transport.bind(ModelsApiFactory);

  /** Lists models, ordered by id. */
  list(params: ModelsApiListModelsRequest = {}, options?: RequestOptions): PagedList<ModelInfo, ModelList> {
    return this.byOffset(this.#api.listModels, (body) => body.models, params, options);
  }

  /** Returns a model. */
  get(id: string, options?: RequestOptions): Promise<ModelInfo> {
    return this.transport.call(this.#api.getModel, { model_id: id }, options);
  }

  /** Creates or replaces a model, and returns the stored record. */
  put(id: string, model: ModelInfo, options?: RequestOptions): Promise<ModelInfo> {
    return this.transport.call(this.#api.putModel, { model_id: id, ModelInfo: model }, options);
  }

  /** Deletes a model. Throws a `ConflictError` with the reason if it cannot be deleted. */
  delete(id: string, options?: RequestOptions): Promise<void> {
    return this.transport.callVoid(this.#api.deleteModel, { model_id: id }, options);
  }

  /** Lists all results of a model, oldest first, each with its confidence interval and its report. */
  listHistory(
    model: string,
    params?: Omit<ModelsApiGetModelHistoryRequest, 'model_id'>,
    options?: RequestOptions,
  ): PagedList<HistoryPoint, ModelHistory> {
    return this.byOffset(
      this.#api.getModelHistory,
      (body) => body.results,
      { ...params, model_id: model },
      options,
    );
  }
}

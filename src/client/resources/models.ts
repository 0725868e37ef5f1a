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

/** The models that the server knows. An id is `namespace/name`; `get` takes a bare name or alias too. */
export class Models extends Resource {
  readonly #api = this.transport.bind(ModelsApiFactory);

  /** The models, by id. */
  list(params: ModelsApiListModelsRequest = {}, options?: RequestOptions): PagedList<ModelInfo, ModelList> {
    return this.byOffset(this.#api.listModels, (body) => body.models, params, options);
  }

  /** One model. */
  get(id: string, options?: RequestOptions): Promise<ModelInfo> {
    return this.transport.call(this.#api.getModel, { model_id: id }, options);
  }

  /** Adds or replaces a model, and returns it as stored. */
  put(id: string, model: ModelInfo, options?: RequestOptions): Promise<ModelInfo> {
    return this.transport.call(this.#api.putModel, { model_id: id, ModelInfo: model }, options);
  }

  /** Deletes a model. A `ConflictError` says why it has to stay. */
  delete(id: string, options?: RequestOptions): Promise<void> {
    return this.transport.callVoid(this.#api.deleteModel, { model_id: id }, options);
  }

  /** Every result of a model, oldest first, each with its interval and its report. */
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

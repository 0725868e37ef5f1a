import {
  ComparisonsApiFactory,
  type ComparisonsApiGetComparisonRequest,
} from '../../../api-models/typescript/axios/apis/comparisons-api.js';
import type { Comparison } from '../../../api-models/typescript/axios/models/index.js';
import type { RequestOptions } from '../options.js';
import { Resource } from './resource.js';

/** Two models or reports side by side. */
export class Comparisons extends Resource {
  readonly #api = this.transport.bind(ComparisonsApiFactory);

  /** Tests each difference between two sides, each a model or a report's id. */
  get(params: ComparisonsApiGetComparisonRequest, options?: RequestOptions): Promise<Comparison> {
    return this.transport.call(this.#api.getComparison, params, options);
  }
}

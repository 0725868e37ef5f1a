import {
  GuardrailsApiFactory,
  type GuardrailsApiListGuardrailsRequest,
} from '../../../api-models/typescript/axios/apis/guardrails-api.js';
import type { Guardrail, GuardrailList } from '../../../api-models/typescript/axios/models/index.js';
import type { RequestOptions } from '../options.js';
import type { PagedList } from '../pagination.js';
import { Resource } from './resource.js';

/** Mitigations, each aimed at certain tasks and metrics. */
export class Guardrails extends Resource {
  readonly #api = this.transport.bind(GuardrailsApiFactory);

  /** The guardrails, by id. */
  list(
    params: GuardrailsApiListGuardrailsRequest = {},
    options?: RequestOptions,
  ): PagedList<Guardrail, GuardrailList> {
    return this.byOffset(this.#api.listGuardrails, (body) => body.guardrails, params, options);
  }

  /** One guardrail. */
  get(id: string, options?: RequestOptions): Promise<Guardrail> {
    return this.transport.call(this.#api.getGuardrail, { guardrail_id: id }, options);
  }

  /** Adds or replaces a guardrail, and returns it as stored. */
  put(id: string, guardrail: Guardrail, options?: RequestOptions): Promise<Guardrail> {
    return this.transport.call(this.#api.putGuardrail, { guardrail_id: id, Guardrail: guardrail }, options);
  }

  /** Deletes a guardrail. A `ConflictError` says why it has to stay. */
  delete(id: string, options?: RequestOptions): Promise<void> {
    return this.transport.callVoid(this.#api.deleteGuardrail, { guardrail_id: id }, options);
  }
}

import {
  GuardrailsApiFactory,
  type GuardrailsApiListGuardrailsRequest,
} from '../../../api-models/typescript/axios/apis/guardrails-api.js';
import type { Guardrail, GuardrailList } from '../../../api-models/typescript/axios/models/index.js';
import type { RequestOptions } from '../options.js';
import type { PagedList } from '../pagination.js';
import { Resource } from './resource.js';

/** Guardrails: mitigations that target specific tasks and metrics. */
export class Guardrails extends Resource {
  readonly #api = this.transport.bind(GuardrailsApiFactory);

  /** Lists guardrails, ordered by id. */
  list(
    params: GuardrailsApiListGuardrailsRequest = {},
    options?: RequestOptions,
  ): PagedList<Guardrail, GuardrailList> {
    return this.byOffset(this.#api.listGuardrails, (body) => body.guardrails, params, options);
  }

  /** Returns a guardrail. */
  get(id: string, options?: RequestOptions): Promise<Guardrail> {
    return this.transport.call(this.#api.getGuardrail, { guardrail_id: id }, options);
  }

  /** Creates or replaces a guardrail, and returns the stored record. */
  put(id: string, guardrail: Guardrail, options?: RequestOptions): Promise<Guardrail> {
    return this.transport.call(this.#api.putGuardrail, { guardrail_id: id, Guardrail: guardrail }, options);
  }

  /** Deletes a guardrail. Throws a `ConflictError` with the reason if it cannot be deleted. */
  delete(id: string, options?: RequestOptions): Promise<void> {
    return this.transport.callVoid(this.#api.deleteGuardrail, { guardrail_id: id }, options);
  }
}

import {
  PoliciesApiFactory,
  type PoliciesApiGetPolicyRequest,
  type PoliciesApiListPoliciesRequest,
} from '../../../api-models/typescript/axios/apis/policies-api.js';
import type { Policy, PolicyList } from '../../../api-models/typescript/axios/models/index.js';
import type { RequestOptions } from '../options.js';
import type { PagedList } from '../pagination.js';
import { Resource } from './resource.js';

/** Policies, which define what each score means. */
export class Policies extends Resource {
  readonly #api = this.transport.bind(PoliciesApiFactory);

  /** Lists policies, ordered by id. */
  list(params: PoliciesApiListPoliciesRequest = {}, options?: RequestOptions): PagedList<Policy, PolicyList> {
    return this.byOffset(this.#api.listPolicies, (body) => body.policies, params, options);
  }

  /** Returns a policy. Use `tasks` and `metrics` to filter its thresholds. */
  get(
    id: string,
    params?: Omit<PoliciesApiGetPolicyRequest, 'policy_id'>,
    options?: RequestOptions,
  ): Promise<Policy> {
    return this.transport.call(this.#api.getPolicy, { ...params, policy_id: id }, options);
  }

  /** Creates or replaces a policy, and returns the stored record. */
  put(id: string, policy: Policy, options?: RequestOptions): Promise<Policy> {
    return this.transport.call(this.#api.putPolicy, { policy_id: id, Policy: policy }, options);
  }

  /** Deletes a policy. Throws a `ConflictError` with the reason if it cannot be deleted. */
  delete(id: string, options?: RequestOptions): Promise<void> {
    return this.transport.callVoid(this.#api.deletePolicy, { policy_id: id }, options);
  }
}

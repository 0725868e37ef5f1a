import type { RequestErrorCode } from '../../shared/errors';

/** An error that only an HTTP request can cause, such as a missing credential or an oversized body. */
export class HttpError extends Error {
  override readonly name = 'HttpError';
  readonly status: number;
  readonly code: string;
  readonly details: Record<string, unknown> | undefined;
  /** Response headers, such as `Retry-After`. */
  headers?: Record<string, string>;

  constructor(status: number, code: string, message: string, details?: Record<string, unknown>) {
    super(message);
    this.status = status;
    this.code = code;
    this.details = details;
  }
}

export const STATUS_BY_CODE: Record<RequestErrorCode, number> = {
  invalid_request: 400,
  model_required: 400,
  ambiguous_model: 400,
  ambiguous_metric: 400,
  unknown_policy: 400,
  not_found: 404,
  dangling_reference: 409,
  in_use: 409,
  name_taken: 409,
  owned_by_catalog: 409,
  duplicate_spec: 409,
  spec_archived: 409,
  spec_for_another_model: 409,
  gate_failed: 409,
  gate_inconclusive: 409,
  idempotency_key_reused: 409,
  key_revoked: 409,
  precondition_failed: 412,
};

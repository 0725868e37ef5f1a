import type { HttpError } from '../http/errors';

/** The identity and permissions behind a credential. */
export interface Caller {
  /** Identifies the caller in logs and registrations, and scopes its idempotency keys. It contains no secret. */
  id?: string;
  /** A readable name for the audit log, such as a key's name. */
  name?: string;
  /** Set if the caller needed no credential. */
  actorType?: 'anonymous' | 'local';
  scopes: readonly string[];
  /** Response headers, such as the rate limit headers. */
  headers?: Record<string, string>;
  /**
   * Why a recognised credential was rejected. It is returned instead of thrown, so that the log can name the
   * caller.
   */
  error?: HttpError;
}

/** This server's scopes. Each includes those before it. */
export const SCOPES = ['read', 'write', 'admin'];

/** Whether the scopes include the required one. Another service's scope needs an exact match. */
export function hasScope(scopes: readonly string[], required: string): boolean {
  const sufficient = SCOPES.includes(required) ? SCOPES.slice(SCOPES.indexOf(required)) : [required];
  return scopes.some((scope) => sufficient.includes(scope));
}

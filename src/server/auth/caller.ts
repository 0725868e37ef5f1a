import type { HttpError } from '../http/errors';

/** Whoever a credential stands for. */
export interface Caller {
  /** Names the caller in logs and registrations, and scopes its idempotency keys. It holds no secret. */
  id?: string;
  scopes: readonly string[];
  /** Headers for the reply, such as those of a rate limit. */
  headers?: Record<string, string>;
  /** Why a known credential opens nothing. It is kept, not thrown, so that the log can name the caller. */
  refusal?: HttpError;
}

/** This server's scopes. Each includes those before it. */
export const SCOPES = ['read', 'write', 'admin'];

/** Whether some scopes include the needed one. Another service's scope stands for itself alone. */
export function grants(scopes: readonly string[], needed: string): boolean {
  const sufficient = SCOPES.includes(needed) ? SCOPES.slice(SCOPES.indexOf(needed)) : [needed];
  return scopes.some((scope) => sufficient.includes(scope));
}

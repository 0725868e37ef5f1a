/** Whoever a credential stands for. */
export interface Caller {
  /** Names the caller in logs and registrations, and scopes its idempotency keys. It holds no secret. */
  id?: string;
  scopes: readonly string[];
  /** Headers for the reply, such as those of a rate limit. */
  headers?: Record<string, string>;
}

const INCLUDED: Record<string, string[]> = { read: ['write', 'admin'], write: ['admin'] };

/** `write` includes `read`, and `admin` includes both. Any other scope stands for itself alone. */
export const grants = (scopes: readonly string[], needed: string) =>
  scopes.some(
    (scope) => scope === needed || (Object.hasOwn(INCLUDED, needed) && INCLUDED[needed]?.includes(scope)),
  );

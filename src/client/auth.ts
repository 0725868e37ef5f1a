import { UsageError } from './errors.js';
import type { Tokens } from './resources/tokens.js';

/** The headers and query parameters that authenticate a request. */
export interface AuthCredential {
  headers?: Record<string, string>;
  query?: Record<string, string>;
}

/** The client that is requesting a credential. */
export interface AuthClient {
  readonly baseUrl: string;
  readonly tokens: Tokens;
}

/** A credential provider, for the `auth` option. */
export interface Auth {
  /** Returns the credential to send. Called before each attempt. */
  credential(client: AuthClient): AuthCredential | Promise<AuthCredential>;
  /** Called with a credential that received a 401. If this method exists, the request is retried once. */
  invalidate?(rejected: AuthCredential): void;
}

/** A token, optionally with its lifetime in seconds. */
export type LoadedToken = string | { token: string; expiresIn?: number };

const REFRESH_MARGIN_MS = 30_000;
/** A token load that hangs is abandoned after this long, so that it cannot block the client forever. */
const LOAD_TIMEOUT_MS = 60_000;

/** Sends `Authorization: Bearer <token>`. */
export function bearer(token: string): Auth {
  return staticAuth(bearerCredential(token));
}

/** Sends the key in the `X-API-Key` header. */
export function apiKeyHeader(key: string): Auth {
  return staticAuth({ headers: { 'x-api-key': cleanSecret(key) } });
}

/** Sends the key as `?api_key=`. URLs end up in access logs, so prefer a header. */
export function apiKeyQuery(key: string): Auth {
  return staticAuth({ query: { api_key: cleanSecret(key) } });
}

/**
 * Sends a Bearer token obtained from `load`. The client calls `load` before the first request, shortly before
 * the token expires, and after a 401. Concurrent requests share one call to `load`.
 */
export function refreshingToken(load: () => LoadedToken | Promise<LoadedToken>): Auth {
  let latest: { credential: Promise<AuthCredential>; loaded?: AuthCredential; staleAt: number } | undefined;

  function refresh() {
    const entry: NonNullable<typeof latest> = {
      staleAt: Date.now() + LOAD_TIMEOUT_MS,
      credential: Promise.resolve()
        .then(load)
        .then((result) => {
          const { token, expiresIn } = typeof result === 'object' ? result : { token: result };
          const lifetime = (expiresIn ?? Infinity) * 1000;
          entry.loaded = bearerCredential(token);
          entry.staleAt = Date.now() + lifetime - Math.min(REFRESH_MARGIN_MS, lifetime / 2);
          return entry.loaded;
        })
        .catch((error: unknown) => {
          entry.staleAt = 0;
          throw error;
        }),
    };
    return entry;
  }

  return {
    credential() {
      if (!latest || Date.now() >= latest.staleAt) latest = refresh();
      return latest.credential;
    },
    invalidate(rejected) {
      // Ignore a late 401 for a token that has already been replaced.
      if (latest?.loaded === rejected) latest = undefined;
    },
  };
}

/** Keeps the secret in a closure, so that logging the provider or the client cannot reveal it. */
const staticAuth = (credential: AuthCredential): Auth => ({ credential: () => credential });

const bearerCredential = (token: string) => ({ headers: { authorization: `Bearer ${cleanSecret(token)}` } });

/**
 * Trims the newline of a key read from a file. Rejects other invalid characters, which axios would silently
 * drop.
 */
function cleanSecret(secret: string): string {
  const trimmed = typeof secret === 'string' ? secret.trim() : '';
  if (/^[ -~]+$/.test(trimmed)) return trimmed;
  throw new UsageError('An API key or token must be one non-empty line of ASCII.');
}

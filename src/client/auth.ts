import { UsageError } from './errors.js';
import type { Tokens } from './resources/tokens.js';

/** What a request carries to prove who sends it. */
export interface AuthCredential {
  headers?: Record<string, string>;
  query?: Record<string, string>;
}

/** The client that asks for a credential. */
export interface AuthClient {
  readonly baseUrl: string;
  readonly tokens: Tokens;
}

/** A source of credentials, for the `auth` option. */
export interface Auth {
  /** Called before each attempt. */
  credential(client: AuthClient): AuthCredential | Promise<AuthCredential>;
  /** Told of a credential that got a 401. Where this exists, the request is sent once more. */
  invalidate?(rejected: AuthCredential): void;
}

/** A token, with its lifetime in seconds where that is known. */
export type LoadedToken = string | { token: string; expiresIn?: number };

const REFRESH_MARGIN_MS = 30_000;
/** A load that hangs is given up after this long, or it would block the client for good. */
const LOAD_PATIENCE_MS = 60_000;

/** Sends `Authorization: Bearer <token>`. */
export function bearer(token: string): Auth {
  return fixed(bearerCredential(token));
}

/** Sends the key in the `X-API-Key` header. */
export function apiKeyHeader(key: string): Auth {
  return fixed({ headers: { 'x-api-key': cleanSecret(key) } });
}

/** Sends the key as `?api_key=`. URLs end up in access logs, so prefer a header. */
export function apiKeyQuery(key: string): Auth {
  return fixed({ query: { api_key: cleanSecret(key) } });
}

/**
 * Sends a Bearer token that `load` supplies: at the first call, shortly before it expires, and after
 * a 401. Calls that need a token at the same time share one load.
 */
export function refreshingToken(load: () => LoadedToken | Promise<LoadedToken>): Auth {
  let latest: { credential: Promise<AuthCredential>; loaded?: AuthCredential; staleAt: number } | undefined;

  function refresh() {
    const entry: NonNullable<typeof latest> = {
      staleAt: Date.now() + LOAD_PATIENCE_MS,
      credential: Promise.resolve()
        .then(load)
        .then((result) => {
          const { token, expiresIn } = typeof result === 'object' ? result : { token: result };
          const lifetime = (expiresIn ?? Number.POSITIVE_INFINITY) * 1000;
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
      // A late 401 for a token that has since been replaced needs no further load.
      if (latest?.loaded === rejected) latest = undefined;
    },
  };
}

/** The secret lives in a closure, where printing the helper or the client cannot reach it. */
const fixed = (credential: AuthCredential): Auth => ({ credential: () => credential });

const bearerCredential = (token: string) => ({ headers: { authorization: `Bearer ${cleanSecret(token)}` } });

/** A key read from a file ends in a newline. Any other odd character, axios would silently drop. */
function cleanSecret(secret: string): string {
  const trimmed = typeof secret === 'string' ? secret.trim() : '';
  if (/^[ -~]+$/.test(trimmed)) return trimmed;
  throw new UsageError('A key or token must be one non-empty line of ASCII. Check how it was copied.');
}

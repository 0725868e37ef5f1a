import { ApiError, ConnectionError, ServerError } from './errors.js';

/**
 * When a call may be retried.
 * - `safe`: the call is idempotent. This is the default for every method except POST.
 * - `keyed`: every attempt has the same `Idempotency-Key`, so the server replays its first response.
 * - `unsent`: only if no connection was made. This is the default for POST.
 */
export type RetryMode = 'safe' | 'keyed' | 'unsent';

const FIRST_BACKOFF_MS = 500;
const MAX_BACKOFF_MS = 8_000;
const MAX_RETRY_AFTER_MS = 60_000;
const NEVER_CONNECTED = /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN)$/;
/** The three date formats of RFC 9110, section 5.6.7. `Date.parse` alone would accept "-1". */
const HTTP_DATE = /^[A-Z][a-z]{2,8},? [\w -]+ \d\d:\d\d:\d\d (GMT|\d{4})$/;

/** Returns the delay in milliseconds before the next attempt, or `undefined` if the call must not be retried. */
export function retryDelay(error: unknown, mode: RetryMode, retries: number): number | undefined {
  const backoff = Math.min(FIRST_BACKOFF_MS * 2 ** retries, MAX_BACKOFF_MS) * (1 - Math.random() / 2);
  if (error instanceof ConnectionError) {
    return mode !== 'unsent' || !mayHaveApplied(error) ? backoff : undefined;
  }
  if (mode === 'unsent' || !(error instanceof ApiError) || !isTransient(error.status)) return undefined;
  const delay = error.retryAfterMs ?? backoff;
  return delay <= MAX_RETRY_AFTER_MS ? delay : undefined;
}

/** Whether the server may have carried out an attempt that failed with this transient error. */
export const mayHaveApplied = (error: unknown) =>
  error instanceof ConnectionError ? !NEVER_CONNECTED.test(error.code ?? '') : error instanceof ServerError;

const isTransient = (status: number) => status === 408 || status === 429 || (status >= 500 && status !== 501);

/** Converts a `Retry-After` header to milliseconds, if it is an integer number of seconds or an HTTP date. */
export function parseRetryAfter(header = ''): number | undefined {
  if (/^\d+$/.test(header)) return Number(header) * 1000;
  // The asctime format has no time zone and implies GMT.
  const date = Date.parse(header.replace(/( GMT)?$/, ' GMT'));
  return HTTP_DATE.test(header) && !Number.isNaN(date) ? Math.max(0, date - Date.now()) : undefined;
}

/** Generates 128 random bits. `randomUUID` is unavailable on pages served over plain HTTP. */
export const newIdempotencyKey = () => crypto.getRandomValues(new Uint32Array(4)).join('-');

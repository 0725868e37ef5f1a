import { type AxiosResponse, isAxiosError } from 'axios';
import {
  ApiError,
  AuthenticationError,
  BadRequestError,
  ConflictError,
  ConnectionError,
  type EvalGuardError,
  NotFoundError,
  PermissionDeniedError,
  ProtocolError,
  RateLimitError,
  ServerError,
  UsageError,
} from './errors.js';
import { MAX_RESPONSE_MIB } from './http.js';
import type { Redact } from './redact.js';
import { parseRetryAfter } from './retry.js';

const CLASS_BY_STATUS: Record<number, typeof ApiError> = {
  400: BadRequestError,
  401: AuthenticationError,
  403: PermissionDeniedError,
  404: NotFoundError,
  409: ConflictError,
  413: BadRequestError,
  415: BadRequestError,
  422: BadRequestError,
  429: RateLimitError,
};
const EXCERPT_LENGTH = 200;
const CHECK_BASE_URL = 'Check that baseUrl points at an EvalGuard API.';

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

const textOf = (value: unknown) => (typeof value === 'string' && value ? value : undefined);

/** The error for a status outside 2xx. `request` is the method and URL. */
export function statusError(response: AxiosResponse<unknown>, request: string, redact: Redact): ApiError {
  const { status, headers, data } = response;
  const body: unknown = JSON.parse(JSON.stringify(data ?? ''), (_, value: unknown) =>
    typeof value === 'string' ? redact(value) : value,
  );
  const { message, code, details } = readErrorBody(isObject(body) ? body : {});
  const ErrorClass = CLASS_BY_STATUS[status] ?? (status >= 500 ? ServerError : ApiError);
  // A browser hides a redirect that it was told not to follow behind status 0.
  const explanation =
    status < 400
      ? `${request} was redirected to ${redact(textOf(headers.location) ?? 'another address')}. ` +
        'Redirects are not followed: set baseUrl to the final address.'
      : (message ??
        `${describe(response, request, redact)} ${status < 500 ? CHECK_BASE_URL : 'Try again later.'}`);
  return new ErrorClass(explanation, {
    status,
    code,
    details,
    requestId: textOf(headers['x-request-id']),
    retryAfterMs: parseRetryAfter(textOf(headers['retry-after'])),
  });
}

/** Reads `{error, code, details}`, `{error, message}`, where `error` is the code, and `{detail}`. */
function readErrorBody({ error, message, detail, code, details }: Record<string, unknown>) {
  const problems = Array.isArray(detail)
    ? detail
        .filter(isObject)
        .map(({ loc, msg }) => `${[loc].flat().join('.')}: ${msg}`)
        .join('; ')
    : detail;
  const sentence = textOf(message) ?? textOf(problems);
  return {
    message: sentence ?? textOf(error),
    code: textOf(code) ?? (sentence && textOf(error)),
    details: details ?? (isObject(detail) ? detail : undefined),
  };
}

/** The error for a 2xx whose body is not the one promised. */
export function bodyError(response: AxiosResponse<unknown>, request: string, redact: Redact): ProtocolError {
  return new ProtocolError(
    `${describe(response, request, redact)} That is not the reply expected. ${CHECK_BASE_URL}`,
    response.status,
  );
}

function describe({ status, headers, data }: AxiosResponse<unknown>, request: string, redact: Redact) {
  // Masked before it is cut, or half a secret would be left.
  const text = redact(typeof data === 'string' ? data : JSON.stringify(data));
  const excerpt = text.slice(0, EXCERPT_LENGTH).replace(/[\s\p{Cc}]+/gu, ' ');
  const body = text ? `${headers['content-type'] ?? 'the body'} "${excerpt}"` : 'an empty body';
  return `${request} answered ${status} with ${body}.`;
}

/** The error for a request that got no whole reply. Axios's own holds the credential, so it is dropped. */
export function sendError(error: unknown, baseUrl: string, redact: Redact): EvalGuardError {
  const reason = redact(error instanceof Error ? error.message : String(error));
  if (!isAxiosError(error)) return new UsageError(`The request cannot be built: ${reason}`);
  if (reason.startsWith('maxContentLength')) {
    return new ProtocolError(`The reply from ${baseUrl} is over ${MAX_RESPONSE_MIB} MiB. Ask for less.`);
  }
  const code = (isObject(error.cause) && textOf(error.cause.code)) || error.code;
  const [cause, cure] = reason.includes('wrong version number')
    ? ['it speaks no TLS', 'Try http://.']
    : [reason || code, 'Check the URL, and that the server is running: `evalguard serve` starts one.'];
  return new ConnectionError(`The connection to ${baseUrl} failed (${cause}). ${cure}`, code);
}

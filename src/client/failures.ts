import { type AxiosResponse, isAxiosError } from 'axios';
import {
  ApiError,
  AuthenticationError,
  BadRequestError,
  ConflictError,
  ConnectionError,
  type EvalGuardError,
  NotFoundError,
  NotModifiedError,
  PermissionDeniedError,
  PreconditionFailedError,
  ProtocolError,
  RateLimitError,
  ServerError,
  UsageError,
} from './errors.js';
import { MAX_RESPONSE_MIB } from './http.js';
import type { Redact } from './redact.js';
import { parseRetryAfter } from './retry.js';

const CLASS_BY_STATUS: Record<number, typeof ApiError> = {
  304: NotModifiedError,
  400: BadRequestError,
  401: AuthenticationError,
  403: PermissionDeniedError,
  404: NotFoundError,
  409: ConflictError,
  412: PreconditionFailedError,
  413: BadRequestError,
  415: BadRequestError,
  422: BadRequestError,
  429: RateLimitError,
};
const EXCERPT_LENGTH = 200;
export const CHECK_BASE_URL = 'Check that baseUrl points at an EvalGuard API.';

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

const nonEmptyString = (value: unknown) => (typeof value === 'string' && value ? value : undefined);

/** Builds the error for a non-2xx response. `request` is the method and URL. */
export function statusError(response: AxiosResponse<unknown>, request: string, redact: Redact): ApiError {
  const { status, headers, data } = response;
  const body: unknown = JSON.parse(JSON.stringify(data ?? ''), (_, value: unknown) =>
    typeof value === 'string' ? redact(value) : value,
  );
  const { message, code, details } = readErrorBody(isObject(body) ? body : {});
  const ErrorClass = CLASS_BY_STATUS[status] ?? (status >= 500 ? ServerError : ApiError);
  // Browsers report a redirect that was not followed as status 0.
  const explanation =
    status === 304
      ? `${request} was not modified.`
      : status < 400
        ? `${request} was redirected to ${redact(nonEmptyString(headers.location) ?? 'another address')}. ` +
          'Redirects are not followed: set baseUrl to the final address.'
        : (message ??
          `${describeResponse(response, request, redact)} ${status < 500 ? CHECK_BASE_URL : 'Try again later.'}`);
  return new ErrorClass(explanation, {
    status,
    code,
    details,
    requestId: nonEmptyString(headers['x-request-id']),
    retryAfterMs: parseRetryAfter(nonEmptyString(headers['retry-after'])),
  });
}

/** Parses three error formats: `{error, code, details}`, `{error, message}` (`error` is the code) and `{detail}`. */
function readErrorBody({ error, message, detail, code, details }: Record<string, unknown>) {
  const problems = Array.isArray(detail)
    ? detail
        .filter(isObject)
        .map(({ loc, msg }) => `${[loc].flat().join('.')}: ${msg}`)
        .join('; ')
    : detail;
  const text = nonEmptyString(message) ?? nonEmptyString(problems);
  return {
    message: text ?? nonEmptyString(error),
    code: nonEmptyString(code) ?? (text && nonEmptyString(error)),
    details: details ?? (isObject(detail) ? detail : undefined),
  };
}

/** Builds the error for a 2xx response with an unexpected body. */
export function bodyError(response: AxiosResponse<unknown>, request: string, redact: Redact): ProtocolError {
  return new ProtocolError(
    `${describeResponse(response, request, redact)} The response is not valid. ${CHECK_BASE_URL}`,
    response.status,
  );
}

function describeResponse(
  { status, headers, data }: AxiosResponse<unknown>,
  request: string,
  redact: Redact,
) {
  // Redact before truncating, or part of a secret could remain.
  const text = redact(typeof data === 'string' ? data : JSON.stringify(data));
  const excerpt = text.slice(0, EXCERPT_LENGTH).replace(/[\s\p{Cc}]+/gu, ' ');
  const body = text ? `${headers['content-type'] ?? 'the body'} "${excerpt}"` : 'an empty body';
  return `${request} returned ${status} with ${body}.`;
}

/**
 * Builds the error for a request without a complete response. The axios error is dropped: it contains the
 * credential.
 */
export function sendError(error: unknown, baseUrl: string, redact: Redact): EvalGuardError {
  const reason = redact(error instanceof Error ? error.message : String(error));
  if (!isAxiosError(error)) return new UsageError(`The request failed: ${reason}`);
  // axios has no distinct error code for this case.
  if (reason.startsWith('maxContentLength')) {
    return new ProtocolError(
      `The response from ${baseUrl} exceeds ${MAX_RESPONSE_MIB} MiB. Request less data.`,
    );
  }
  const code = (isObject(error.cause) && nonEmptyString(error.cause.code)) || error.code;
  const [cause, hint] = reason.includes('wrong version number')
    ? ['the server does not use TLS', 'Try http://.']
    : [reason || code, 'Check the URL, and that the server is running: `evalguard serve` starts one.'];
  return new ConnectionError(`The connection to ${baseUrl} failed (${cause}). ${hint}`, code);
}

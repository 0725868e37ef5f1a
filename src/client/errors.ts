const brandSymbol = (name: string) => Symbol.for(`evalguard-sdk.${name}`);

/** Gives a class a name that survives minification, and a symbol that every copy of the package recognises. */
function brand({ prototype }: { prototype: object }, name: string): void {
  Object.defineProperties(prototype, {
    name: { value: name, writable: true, configurable: true },
    [brandSymbol(name)]: { value: true },
  });
}

/** The base class of all SDK errors. These errors never contain a credential, a request or a raw response. */
export class EvalGuardError extends Error {
  /** Keeps `instanceof` true when a program loads both the ESM and the CommonJS build. */
  static [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: `this` is the subclass to the right of instanceof
    const { prototype } = this;
    const symbol = brandSymbol(prototype.name);
    // biome-ignore lint/complexity/noThisInStatic: a user's subclass has no symbol, so the usual check applies
    return Object.hasOwn(prototype, symbol) ? symbol in Object(value) : super[Symbol.hasInstance](value);
  }
}

/** An option or argument is invalid. No request was sent, unless the cause is a response interceptor. */
export class UsageError extends EvalGuardError {}

/** The server could not be reached, or the connection was lost. */
export class ConnectionError extends EvalGuardError {
  /** The system error code, such as `ECONNREFUSED`, if there is one. */
  declare readonly code: string | undefined;

  constructor(message: string, code?: string) {
    super(message);
    this.code = code;
  }
}

/** An attempt took longer than `timeout`. */
export class TimeoutError extends ConnectionError {}

/** The response violates the API contract: for example HTML, truncated JSON, or pagination that does not advance. */
export class ProtocolError extends EvalGuardError {
  /** The HTTP status, if a single response caused the error. */
  declare readonly status: number | undefined;

  constructor(message: string, status?: number) {
    super(message);
    this.status = status;
  }
}

/** The server returned a status outside the 2xx range. */
export class ApiError extends EvalGuardError {
  declare readonly status: number;
  /** The server's machine-readable code. Match on this, not on the message. */
  declare readonly code: string | undefined;
  declare readonly details: unknown;
  /** The response's `X-Request-Id` header, which identifies the request in the server's log. */
  declare readonly requestId: string | undefined;
  /** The delay in milliseconds that the server requested in `Retry-After`. */
  declare readonly retryAfterMs: number | undefined;

  constructor(
    message: string,
    fields: { status: number; code?: string; details?: unknown; requestId?: string; retryAfterMs?: number },
  ) {
    super(message);
    Object.assign(this, fields);
  }
}

/** 304: the response still has the `ETag` in `ifNoneMatch`, so the caller's copy is current. */
export class NotModifiedError extends ApiError {}
/** 400, 413, 415 or 422: the request is invalid. */
export class BadRequestError extends ApiError {}
/** 401: the credential is missing, wrong or expired. */
export class AuthenticationError extends ApiError {}
/** 403: the credential does not have permission for this operation. */
export class PermissionDeniedError extends ApiError {}
/** 404: the record or route does not exist. */
export class NotFoundError extends ApiError {}
/** 409: the request conflicts with stored data. */
export class ConflictError extends ApiError {}
/** 412: the condition in `ifMatch` or `ifNoneMatch` does not hold. The call wrote nothing. */
export class PreconditionFailedError extends ApiError {}
/** 429: too many requests. See `retryAfterMs`. */
export class RateLimitError extends ApiError {}
/** 5xx: the server, or a proxy in front of it, failed. */
export class ServerError extends ApiError {}

for (const [name, errorClass] of Object.entries({
  EvalGuardError,
  UsageError,
  ConnectionError,
  TimeoutError,
  ProtocolError,
  ApiError,
  NotModifiedError,
  BadRequestError,
  AuthenticationError,
  PermissionDeniedError,
  NotFoundError,
  ConflictError,
  PreconditionFailedError,
  RateLimitError,
  ServerError,
})) {
  brand(errorClass, name);
}

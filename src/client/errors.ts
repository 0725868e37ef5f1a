const markOf = (name: string) => Symbol.for(`evalguard-sdk.${name}`);

/** Names a class in a way that survives minifying, and marks it for every copy of the package. */
function brand({ prototype }: { prototype: object }, name: string): void {
  Object.defineProperties(prototype, {
    name: { value: name, writable: true, configurable: true },
    [markOf(name)]: { value: true },
  });
}

/** The base of the SDK's errors. None holds a credential, a request or a raw response. */
export class EvalGuardError extends Error {
  /** Keeps `instanceof` true when a program loads both the ESM and the CommonJS build. */
  static [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: `this` is the subclass to the right of instanceof
    const { prototype } = this;
    const mark = markOf(prototype.name);
    return Object.hasOwn(prototype, mark)
      ? mark in Object(value)
      : Object.prototype.isPrototypeOf.call(prototype, Object(value));
  }
}

/** An option or argument cannot be used. Nothing was sent. */
export class UsageError extends EvalGuardError {}

/** The server could not be reached, or the connection broke. */
export class ConnectionError extends EvalGuardError {
  /** The system's code, such as `ECONNREFUSED`, where there is one. */
  readonly code: string | undefined;

  constructor(message: string, code?: string) {
    super(message);
    this.code = code;
  }
}

/** An attempt took longer than `timeout`. */
export class TimeoutError extends ConnectionError {}

/** The reply is not what the contract promises: HTML, cut-off JSON, or pages that do not advance. */
export class ProtocolError extends EvalGuardError {
  /** The HTTP status, where one reply is at fault. */
  readonly status: number | undefined;

  constructor(message: string, status?: number) {
    super(message);
    this.status = status;
  }
}

/** The server answered with a status outside 2xx. */
export class ApiError extends EvalGuardError {
  readonly status: number;
  /** The server's machine-readable code. Match on this, not on the message. */
  readonly code: string | undefined;
  readonly details: unknown;
  /** The reply's `X-Request-Id`, by which an operator finds it in the server's log. */
  readonly requestId: string | undefined;
  /** The wait that the server asked for in `Retry-After`. */
  readonly retryAfterMs: number | undefined;

  constructor(
    message: string,
    fields: { status: number; code?: string; details?: unknown; requestId?: string; retryAfterMs?: number },
  ) {
    super(message);
    this.status = fields.status;
    this.code = fields.code;
    this.details = fields.details;
    this.requestId = fields.requestId;
    this.retryAfterMs = fields.retryAfterMs;
  }
}

/** 400, 413, 415 or 422: the request has to change. */
export class BadRequestError extends ApiError {}
/** 401: the credential is missing, wrong or expired. */
export class AuthenticationError extends ApiError {}
/** 403: the credential does not allow this. */
export class PermissionDeniedError extends ApiError {}
/** 404: there is no such record or route. */
export class NotFoundError extends ApiError {}
/** 409: the request clashes with what is stored. */
export class ConflictError extends ApiError {}
/** 429: too many requests. See `retryAfterMs`. */
export class RateLimitError extends ApiError {}
/** 5xx: the server, or a proxy before it, failed. */
export class ServerError extends ApiError {}

for (const [name, errorClass] of Object.entries({
  EvalGuardError,
  UsageError,
  ConnectionError,
  TimeoutError,
  ProtocolError,
  ApiError,
  BadRequestError,
  AuthenticationError,
  PermissionDeniedError,
  NotFoundError,
  ConflictError,
  RateLimitError,
  ServerError,
})) {
  brand(errorClass, name);
}

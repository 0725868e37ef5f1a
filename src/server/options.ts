/** An OpenID Connect provider whose JWT access tokens the server accepts. */
export interface OidcProviderOptions {
  /** The tokens' exact `iss` claim. */
  issuer: string;
  /** A value that the tokens' `aud` claim must contain. */
  audience: string;
  /** The URL of the provider's public keys. The default comes from the issuer's discovery document. */
  jwksUrl?: string;
  /** The claim that decides access, such as `groups`, `scope`, `repository` or `realm_access.roles`. */
  claim: string;
  /** The scopes that each value of the claim grants. A token with none of these values has no access. */
  scopes: Record<string, string[]>;
}

/** Authentication settings. Any credential configured here, or any stored API key, turns authentication on. */
export interface AuthOptions {
  /** Forces authentication on or off. */
  required?: boolean;
  /** Static secrets. Each has the scope `admin` unless it lists its own. */
  secrets?: { id: string; secret: string; scopes?: string[] }[];
  /**
   * An external service that validates unrecognised tokens. Each request to it is a JWT signed with this PEM
   * key.
   */
  service?: { url: string; signingKeyPath: string; timeoutSeconds?: number };
  /** The OpenID Connect providers whose access tokens are accepted. */
  oidc?: OidcProviderOptions[];
  /** The wallets that may sign in with Ethereum. */
  wallets?: { address: string; scopes: string[] }[];
  /** The lifetime of a sign-in token. Default 3,600. */
  tokenLifetimeSeconds?: number;
  /** The number of wrong credentials per minute after which an address is throttled. Default 20. */
  failureLimitPerMinute?: number;
  /** Allows reads without a credential. Writes still need one. */
  publicRead?: boolean;
  /** Allows listening on a non-loopback address with authentication off. */
  allowAnonymous?: boolean;
}

/** The webhook that receives alarm events. Requests are signed according to Standard Webhooks. */
export interface WebhookOptions {
  url: string;
  /** `whsec_` followed by 24 to 64 bytes in base64. */
  secret: string;
}

/** The log record of a completed request. It has no query, headers or body, so it contains no credentials. */
export interface RequestRecord {
  request_id: string;
  method: string;
  path: string;
  /** The operation id, or a descriptive name for a route that is not in the spec. */
  route: string;
  status: number;
  duration_ms: number;
  address?: string;
  caller?: string;
}

/** Options of `createServer`. */
export interface ServerOptions {
  /** A catalog folder, whose records are added and updated in the database. */
  root?: string;
  /** A SQLite file, created if missing, or a `postgres://` URL. The default is an in-memory database. */
  db?: string;
  /** Removes catalog folder records whose files no longer exist. */
  prune?: boolean;
  /** Also stores the catalog's prompts and answers: the text of examples, and transcripts. */
  withText?: boolean;
  auth?: AuthOptions;
  /** Receives alarm events while the server is listening. */
  webhook?: WebhookOptions;
  /** The URL that clients use to reach the server, if it differs from the listening address. */
  publicUrl?: string;
  /** The origins that may call the API from a browser (CORS). */
  corsOrigins?: string[];
  /** The number of reverse proxies in front of the server that append to `X-Forwarded-For`. Default 0. */
  trustedProxies?: number;
  /** The maximum number of requests per minute from one address to public routes. Default 600. */
  publicRateLimitPerMinute?: number;
  /** How long a client may be idle during a request, or take to send its headers. Default 30. */
  clientTimeoutSeconds?: number;
  /** The number of worker threads, each of which answers one large request at a time. Default 2. */
  maxWorkers?: number;
  /** How many large requests may wait for a worker, or for room for their bodies. Others get a 503. Default 16. */
  maxQueuedRequests?: number;
  /** The heap limit of each worker thread, in MiB. A request that needs more fails. Default 1,024. */
  workerMemoryMb?: number;
  onRequest?(record: RequestRecord): void;
  /**
   * Called for each internal error with the request id, and for each failed webhook attempt with the event
   * id. By default, errors are written to stderr.
   */
  onError?(error: unknown, requestId: string): void;
}

/** Where a server listens. */
export interface ListenOptions {
  /** Default 127.0.0.1. */
  host?: string;
  /** Default 8080; 0 picks a free one. */
  port?: number;
}

/** The reference server. */
export interface EvalGuardServer {
  /** Startup notices for the operator, such as records whose files are missing. */
  readonly notices: readonly string[];
  /** Handles a request without a socket. `address` is the client's IP address, for allow lists and rate limits. */
  fetch(request: Request, peer?: { address?: string }): Promise<Response>;
  /** Starts listening, and returns the API's base URL. */
  listen(options?: ListenOptions): Promise<string>;
  /** Gives the requests in flight up to 10 seconds to finish, and closes the database. */
  close(): Promise<void>;
}

/** The server interface that this package's local client and CLI use. */
export interface InternalServer extends EvalGuardServer {
  /** Handles an in-process request without authentication, since the process can already access the database. */
  fetchAsOwner(request: Request): Promise<Response>;
  /** Whether callers need a credential. This becomes true once an API key is stored. */
  requiresAuth(): Promise<boolean>;
  /**
   * `ownsProcess` lets the server replace the global `Request` and `Response` with faster, lightweight
   * versions.
   */
  listen(options?: ListenOptions & { ownsProcess?: boolean }): Promise<string>;
}

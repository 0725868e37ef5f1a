/** Who may call a server. Any credential given here, or any stored key, turns authentication on. */
export interface AuthOptions {
  /** Forces authentication on or off. */
  required?: boolean;
  /** Static secrets. Each has the scope `admin` unless it lists its own. */
  secrets?: { id: string; secret: string; scopes?: string[] }[];
  /** A service that is asked about each token that nothing here knows, with a JWT signed by this PEM key. */
  service?: { url: string; signingKeyPath: string; timeoutSeconds?: number };
  /** The wallets that may sign in with Ethereum. */
  wallets?: { address: string; scopes: string[] }[];
  /** How long a sign-in token lives. Default 3,600. */
  tokenLifetimeSeconds?: number;
  /** Lets anyone read, while writes need a credential. */
  publicRead?: boolean;
  /** Allows listening beyond loopback with authentication off. */
  allowAnonymous?: boolean;
}

/** Where the events of alarms are sent, signed as Standard Webhooks says. */
export interface WebhookOptions {
  url: string;
  /** `whsec_` and then 24 to 64 bytes in base64. */
  secret: string;
}

/** One answered request. It holds no query, header or body, and so no credential. */
export interface RequestRecord {
  request_id: string;
  method: string;
  path: string;
  /** The operation's id, or another name for a route outside the spec. */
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
  /** A SQLite file, created if need be, or a `postgres://` URL. Without one, the store lives in memory. */
  db?: string;
  /** Removes the folder's records whose files are gone. */
  prune?: boolean;
  auth?: AuthOptions;
  /** Gets the events of alarms while the server listens. */
  webhook?: WebhookOptions;
  /** Where callers reach the server, if that is not where it listens. */
  publicUrl?: string;
  /** The origins whose pages may call the API. */
  corsOrigins?: string[];
  /** How many proxies stand before the server, each adding to `X-Forwarded-For`. Default 0. */
  trustedProxies?: number;
  /** The most calls of public routes from one address in a minute. Default 600. */
  publicRateLimitPerMinute?: number;
  /** How long a client may be silent in mid-request, or take over its headers. Default 30. */
  clientTimeoutSeconds?: number;
  onRequest?(record: RequestRecord): void;
  /** Receives each fault of the server's own, and each failed try of the webhook under its event's id. By default it goes to stderr. */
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
  /** What an operator should know about the start, such as records whose files are gone. */
  readonly notices: readonly string[];
  /** Answers a request with no socket. `address` is the caller's, for allow lists and rate limits. */
  fetch(request: Request, peer?: { address?: string }): Promise<Response>;
  /** Listens, and returns the API's base URL. */
  listen(options?: ListenOptions): Promise<string>;
  /** Gives the requests in flight up to 10 seconds to finish, and closes the database. */
  close(): Promise<void>;
}

/** The server as the package's own client and command line see it. */
export interface InternalServer extends EvalGuardServer {
  /** Answers a request of this process's own, which has the database anyway and so needs no credential. */
  fetchAsOwner(request: Request): Promise<Response>;
  /** Whether callers need a credential. A first stored key turns that on. */
  requiresAuth(): Promise<boolean>;
  /** `ownsProcess` lets it replace the global `Request` and `Response` by lighter ones, which serve faster. */
  listen(options?: ListenOptions & { ownsProcess?: boolean }): Promise<string>;
}

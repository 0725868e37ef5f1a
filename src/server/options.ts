/** Options of `createServer`. */
export interface ServerOptions {
  /** A catalog folder, whose records are added and updated in the database. */
  root?: string;
  /** A SQLite file, created if need be. Without one, the store lives in memory. */
  db?: string;
  /** Removes the folder's records whose files are gone. */
  prune?: boolean;
  /** Receives each fault of the server's own. By default it goes to stderr. */
  onError?(error: unknown, requestId: string): void;
}

/** The reference server. */
export interface EvalGuardServer {
  /** What an operator should know about the start, such as records whose files are gone. */
  readonly notices: readonly string[];
  /** Answers a request with no socket. */
  fetch(request: Request): Promise<Response>;
  /** Listens on 127.0.0.1, and returns the API's base URL. The port is 8080 unless given; 0 picks a free one. */
  listen(options?: { port?: number }): Promise<string>;
  /** Gives the requests in flight up to 10 seconds to finish, and closes the database. */
  close(): Promise<void>;
}

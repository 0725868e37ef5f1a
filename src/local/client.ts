import { EvalGuard } from '../client/evalguard';
import type { InternalServer } from '../server/options';

/** An `EvalGuard` whose server runs in this process, with no socket. */
export class LocalEvalGuard extends EvalGuard {
  /** Warnings from opening the catalog, such as a damaged samples file. */
  readonly notices: string[];
  readonly #server: InternalServer;

  constructor(server: InternalServer) {
    // In-process calls have no transient failures to retry, and must not use an API key from the environment.
    super({
      baseUrl: 'http://localhost/v1',
      apiKey: '',
      fetch: server.fetchAsOwner,
      maxRetries: 0,
      timeout: Infinity,
    });
    this.#server = server;
    this.notices = [...server.notices];
  }

  /** Closes the database. */
  close(): Promise<void> {
    return this.#server.close();
  }
}

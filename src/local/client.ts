import { EvalGuard } from '../client/evalguard';
import type { InternalServer } from '../server/options';

/** An `EvalGuard` whose server runs in this process, with no socket. */
export class LocalEvalGuard extends EvalGuard {
  /** What opening the catalog warned of, such as a samples file that is damaged. */
  readonly notices: string[];
  readonly #server: InternalServer;

  constructor(server: InternalServer) {
    // Nothing here is transient, and no key from the environment applies.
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

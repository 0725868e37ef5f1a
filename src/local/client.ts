import { EvalGuard } from '../client/evalguard';
import type { EvalGuardServer } from '../server/options';

/** An `EvalGuard` whose server runs in this process, with no socket. */
export class LocalEvalGuard extends EvalGuard {
  readonly #server: EvalGuardServer;

  constructor(server: EvalGuardServer) {
    // Nothing here is transient, and no key from the environment applies.
    super({
      baseUrl: 'http://localhost/v1',
      apiKey: '',
      fetch: server.fetch,
      maxRetries: 0,
      timeout: Infinity,
    });
    this.#server = server;
  }

  /** Closes the database. */
  close(): Promise<void> {
    return this.#server.close();
  }
}

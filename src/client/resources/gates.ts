import { GatesApiFactory } from '../../../api-models/typescript/axios/apis/gates-api.js';
import type { Gate, GateRequest } from '../../../api-models/typescript/axios/models/index.js';
import type { RequestOptions } from '../options.js';
import { Resource } from './resource.js';

/** Release decisions. */
export class Gates extends Resource {
  readonly #api = this.transport.bind(GatesApiFactory);

  /** Decides whether a model may ship. A `fail` verdict is returned, not thrown. */
  check(request: GateRequest, options?: RequestOptions): Promise<Gate> {
    return this.transport.call(this.#api.checkGate, { GateRequest: request }, options, { retry: 'safe' });
  }
}

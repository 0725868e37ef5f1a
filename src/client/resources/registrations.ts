import {
  RegistrationsApiFactory,
  type RegistrationsApiListRegistrationsRequest,
} from '../../../api-models/typescript/axios/apis/registrations-api.js';
import type {
  Registration,
  RegistrationInput,
  RegistrationList,
} from '../../../api-models/typescript/axios/models/index.js';
import type { RequestOptions } from '../options.js';
import type { PagedList } from '../pagination.js';
import { Resource } from './resource.js';

/** Model versions that passed their gate. */
export class Registrations extends Resource {
  readonly #api = this.transport.bind(RegistrationsApiFactory);

  /**
   * Runs the gate and registers the model's next version. If the gate does not pass, throws a `ConflictError`
   * with the result in `details.gate`.
   */
  create(request: RegistrationInput, options?: RequestOptions): Promise<Registration> {
    return this.transport.call(this.#api.createRegistration, { RegistrationInput: request }, options, {
      retry: 'keyed',
    });
  }

  /** Lists registrations, newest first. */
  list(
    params: RegistrationsApiListRegistrationsRequest = {},
    options?: RequestOptions,
  ): PagedList<Registration, RegistrationList> {
    return this.byOffset(this.#api.listRegistrations, (body) => body.registrations, params, options);
  }

  /** Returns a registration, with the spec and the verdict as they were when it was created. */
  get(id: string, options?: RequestOptions): Promise<Registration> {
    return this.transport.call(this.#api.getRegistration, { registration_id: id }, options);
  }
}

import {
  KeysApiFactory,
  type KeysApiListKeysRequest,
} from '../../../api-models/typescript/axios/apis/keys-api.js';
import type {
  ApiKey,
  ApiKeyInput,
  ApiKeyList,
  KeyRevocation,
  KeyValidation,
  KeyValidationRequest,
  NewApiKey,
} from '../../../api-models/typescript/axios/models/index.js';
import type { RequestOptions } from '../options.js';
import type { PagedList } from '../pagination.js';
import { Resource } from './resource.js';

/** API keys. Every method but `validate` needs the `admin` scope. */
export class Keys extends Resource {
  readonly #api = this.transport.bind(KeysApiFactory);

  /** Makes a key, which only this reply shows. It is never retried once sent. */
  create(settings: ApiKeyInput, options?: RequestOptions): Promise<NewApiKey> {
    return this.transport.call(this.#api.createKey, { ApiKeyInput: settings }, options);
  }

  /** The records of keys, newest first. */
  list(params: KeysApiListKeysRequest = {}, options?: RequestOptions): PagedList<ApiKey, ApiKeyList> {
    return this.byOffset(
      this.#api.listKeys,
      (body) => body.keys,
      params,
      options,
      (key) => key.key_id,
    );
  }

  /** One key's record, which does not hold the key. */
  get(id: string, options?: RequestOptions): Promise<ApiKey> {
    return this.transport.call(this.#api.getKey, { key_id: id }, options);
  }

  /** Replaces a key with a new one, and stops the old one at once. It is never retried once sent. */
  rotate(id: string, options?: RequestOptions): Promise<NewApiKey> {
    return this.transport.call(this.#api.rotateKey, { key_id: id }, options);
  }

  /** Stops a key for good. */
  revoke(id: string, options?: RequestOptions): Promise<KeyRevocation> {
    return this.transport.call(this.#api.revokeKey, { key_id: id }, options);
  }

  /** Checks `api_key`, never the client's own key. A bad key is a result, with `is_valid` false. */
  validate(request: KeyValidationRequest, options?: RequestOptions): Promise<KeyValidation> {
    return this.transport.call(this.#api.validateKey, { KeyValidationRequest: request }, options, {
      anonymous: true,
      secret: request?.api_key,
      verdict: 'is_valid',
      retry: 'safe',
    });
  }
}

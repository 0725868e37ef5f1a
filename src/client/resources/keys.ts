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

/** API keys. Every method except `validate` requires the `admin` scope. */
export class Keys extends Resource {
  readonly #api = this.transport.bind(KeysApiFactory);

  /** Creates an API key. Only this response contains the key. The request is never retried once it is sent. */
  create(settings: ApiKeyInput, options?: RequestOptions): Promise<NewApiKey> {
    return this.transport.call(this.#api.createKey, { ApiKeyInput: settings }, options);
  }

  /** Lists the metadata of API keys, newest first. */
  list(params: KeysApiListKeysRequest = {}, options?: RequestOptions): PagedList<ApiKey, ApiKeyList> {
    return this.byOffset(
      this.#api.listKeys,
      (body) => body.keys,
      params,
      options,
      (key) => key.key_id,
    );
  }

  /** Returns a key's metadata, which does not include the key itself. */
  get(id: string, options?: RequestOptions): Promise<ApiKey> {
    return this.transport.call(this.#api.getKey, { key_id: id }, options);
  }

  /** Replaces a key and immediately disables the old one. The request is never retried once it is sent. */
  rotate(id: string, options?: RequestOptions): Promise<NewApiKey> {
    return this.transport.call(this.#api.rotateKey, { key_id: id }, options);
  }

  /** Permanently revokes a key. */
  revoke(id: string, options?: RequestOptions): Promise<KeyRevocation> {
    return this.transport.call(this.#api.revokeKey, { key_id: id }, options);
  }

  /** Validates `api_key`, not the client's own key. An invalid key returns `is_valid: false` instead of throwing. */
  validate(request: KeyValidationRequest, options?: RequestOptions): Promise<KeyValidation> {
    return this.transport.call(this.#api.validateKey, { KeyValidationRequest: request }, options, {
      anonymous: true,
      secret: request?.api_key,
      validityField: 'is_valid',
      retry: 'safe',
    });
  }
}

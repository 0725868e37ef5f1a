import type { AxiosInstance, AxiosPromise, RawAxiosRequestConfig } from 'axios';
import type { RequestOptions } from './options.js';
import type { RetryMode } from './retry.js';

/** A method of the generated client. */
export interface GeneratedMethod<Params, Body> {
  (params: Params, config: RawAxiosRequestConfig): AxiosPromise<Body>;
  parameterNames?: string[];
}

export type ApiFactory<Api> = (configuration: undefined, basePath: string, http: AxiosInstance) => Api;

/**
 * A generated method without parameters takes its config as the first argument. Passing it as a `GeneratedMethod`
 * would silently drop the credential and the timeout, so this type makes that a compile error.
 */
export type BoundApi<Api> = {
  [Id in keyof Api]: Api[Id] extends (...args: infer Args) => infer Result
    ? 2 extends Args['length']
      ? Api[Id]
      : (config: RawAxiosRequestConfig, hint?: 'Pass (_, config) => operation(config)') => Result
    : Api[Id];
};

/** Details of an operation that the generated client does not know. */
export interface OperationTraits {
  retry?: RetryMode;
  /** The operation returns 204 No Content. */
  noContent?: boolean;
  /** A DELETE removes the record, so a retry that finds it gone has succeeded. */
  removes?: boolean;
  /** Sent in place of the body. It can be read only once, so the call is never retried. */
  stream?: AsyncIterable<unknown>;
  /** The operation returns a file. */
  returnsFile?: boolean;
  /** Sends the request without the client's credentials. */
  anonymous?: boolean;
  /** A credential in the request body, which must be redacted from errors. */
  secret?: string | null;
  /**
   * A 401 whose body has this field set to false is a normal result. Any other 401, such as a proxy's, is an
   * error.
   */
  validityField?: string;
}

/**
 * What resources need from the transport. They depend on this interface because `Transport` depends on
 * authentication, which in turn uses the `Tokens` resource.
 */
export interface OperationRunner {
  /** Binds the operations of one generated API to this client's server. */
  bind<Api>(factory: ApiFactory<Api>): BoundApi<Api>;

  /** Calls `operation`, retrying where that is allowed, and returns the response body. */
  call<Params extends object, Body>(
    operation: GeneratedMethod<Params, Body>,
    params: NoInfer<Params>,
    options?: RequestOptions,
    traits?: OperationTraits,
  ): Promise<Body>;

  /** Like `call`, for an operation that returns 204 No Content. If it is a DELETE, it must remove the record. */
  callVoid<Params extends object>(
    operation: GeneratedMethod<Params, void>,
    params: NoInfer<Params>,
    options?: RequestOptions,
  ): Promise<void>;
}

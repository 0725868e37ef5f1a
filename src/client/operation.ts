import type { AxiosInstance, AxiosPromise, RawAxiosRequestConfig } from 'axios';
import type { RequestOptions } from './options.js';
import type { RetryMode } from './retry.js';

/** A method of the generated client. */
export interface Operation<Params, Body> {
  (params: Params, config: RawAxiosRequestConfig): AxiosPromise<Body>;
  parameterNames?: string[];
}

export type Factory<Api> = (configuration: undefined, basePath: string, http: AxiosInstance) => Api;

/**
 * A generated method without parameters takes its config first. Passed as an `Operation` it would
 * silently lose the credential and the deadline, so its type is made not to fit.
 */
export type Bound<Api> = {
  [Id in keyof Api]: Api[Id] extends (...args: infer Args) => infer Reply
    ? 2 extends Args['length']
      ? Api[Id]
      : (config: RawAxiosRequestConfig, cure?: 'Pass (_, config) => operation(config)') => Reply
    : Api[Id];
};

/** What the facade knows about an operation and the generated client does not. */
export interface OperationTraits {
  retry?: RetryMode;
  /** The operation answers 204. */
  noContent?: boolean;
  /** None of the client's credentials is sent. */
  anonymous?: boolean;
  /** A credential in the body, to be masked in errors. */
  secret?: string | null;
  /** A 401 whose body has this field false is a result. Any other 401, such as a proxy's, is an error. */
  verdict?: string;
}

/**
 * What resources need from the transport. They depend on this interface because `Transport` depends on
 * authentication, which in turn uses the `Tokens` resource.
 */
export interface OperationRunner {
  /** Binds the operations of one generated API to this client's server. */
  bind<Api>(factory: Factory<Api>): Bound<Api>;

  /** Calls `operation`, retrying where that is allowed, and returns the response body. */
  call<Params extends object, Body>(
    operation: Operation<Params, Body>,
    params: NoInfer<Params>,
    options?: RequestOptions,
    traits?: OperationTraits,
  ): Promise<Body>;

  /** Like `call`, for an operation that returns 204 No Content. */
  callVoid<Params extends object>(
    operation: Operation<Params, void>,
    params: NoInfer<Params>,
    options?: RequestOptions,
  ): Promise<void>;
}

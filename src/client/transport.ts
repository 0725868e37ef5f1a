import type { AxiosInstance, AxiosPromise, GenericAbortSignal, RawAxiosRequestConfig } from 'axios';
import type { Auth, AuthClient, AuthCredential } from './auth.js';
import { sleep, withDeadline } from './deadline.js';
import { AuthenticationError, TimeoutError } from './errors.js';
import { bodyError, isObject, sendError, statusError } from './failures.js';
import { createHttp } from './http.js';
import {
  CLIENT_OPTIONS,
  type ClientOptions,
  type CommonRequestOptions,
  DEFAULTS,
  type Logger,
  lowerCaseNames,
  mergeOptions,
  type RequestOptions,
  resolveAuth,
  resolveBaseUrl,
} from './options.js';
import { refuseUnknown, sendable } from './parameters.js';
import { redactor, secretHeaders } from './redact.js';
import { newIdempotencyKey, type RetryMode, retryDelay } from './retry.js';

/** A method of the generated client. */
export interface Operation<Params, Body> {
  (params: Params, config: RawAxiosRequestConfig): AxiosPromise<Body>;
  parameterNames?: string[];
}

type Factory<Api> = (configuration: undefined, basePath: string, http: AxiosInstance) => Api;

/**
 * A generated method without parameters takes its config first. Passed as an `Operation` it would
 * silently lose the credential and the deadline, so its type is made not to fit.
 */
type Bound<Api> = {
  [Id in keyof Api]: Api[Id] extends (...args: infer Args) => infer Reply
    ? 2 extends Args['length']
      ? Api[Id]
      : (config: RawAxiosRequestConfig, cure?: 'Pass (_, config) => operation(config)') => Reply
    : Api[Id];
};

/** What the facade knows about an operation and the generated client does not. */
interface OperationTraits {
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

/** One call, across its attempts. */
interface Call<Body> extends OperationTraits, Pick<RequestOptions, 'onResponse'> {
  send(config: RawAxiosRequestConfig): AxiosPromise<Body>;
  headers: Record<string, string>;
  /** The upper-case HTTP method. Undefined until the generated code has built the request. */
  method?: string;
  /** Describes the request in logs and errors: its method and URL, without the credential. */
  label: string;
  /** What the latest attempt carried. */
  credential?: AuthCredential;
}

/** Runs generated operations with authentication, deadlines, retries and typed errors. */
export class Transport {
  readonly baseUrl: string;
  readonly #auth: Auth | undefined;
  readonly #client: AuthClient;
  readonly #defaults: Required<CommonRequestOptions>;
  readonly #http: AxiosInstance;
  readonly #logger: Logger | undefined;

  constructor(options: ClientOptions, client: AuthClient) {
    refuseUnknown(options, CLIENT_OPTIONS);
    this.baseUrl = resolveBaseUrl(options);
    this.#auth = resolveAuth(options);
    this.#client = client;
    this.#defaults = mergeOptions(DEFAULTS, options);
    this.#http = createHttp(this.baseUrl, options);
    this.#logger = options.logger;
  }

  /** The operations of one generated API, aimed at this client's server. */
  bind<Api>(factory: Factory<Api>): Bound<Api>;
  bind<Api>(factory: Factory<Api>): Api {
    return factory(undefined, this.baseUrl, this.#http);
  }

  /** Calls `operation` until it succeeds or may not be tried again, and returns the body. */
  async call<Params extends object, Body>(
    operation: Operation<Params, Body>,
    params: NoInfer<Params>,
    options: RequestOptions = {},
    traits: OperationTraits = {},
  ): Promise<Body> {
    const { timeout, maxRetries, headers } = mergeOptions(this.#defaults, options);
    const { signal, onResponse } = options;
    refuseUnknown(params, operation.parameterNames ?? []);
    const checked = sendable(params);
    if (traits.retry === 'keyed') headers['idempotency-key'] ??= newIdempotencyKey();
    if (traits.anonymous) for (const name of ['authorization', 'x-api-key']) delete headers[name];
    const call: Call<Body> = {
      ...traits,
      send: (config) => operation(checked, config),
      label: `The call to ${this.baseUrl}`,
      headers,
      onResponse,
    };
    const timeoutError = () =>
      new TimeoutError(`${call.label} took over ${timeout} ms. Check the server, or raise timeout.`);

    for (let retries = 0, renewed = false; ; ) {
      try {
        return await withDeadline((deadline) => this.#attempt(call, deadline), timeout, signal, timeoutError);
      } catch (error) {
        signal?.throwIfAborted();
        if (error instanceof AuthenticationError && this.#auth?.invalidate && call.credential && !renewed) {
          this.#auth.invalidate(call.credential);
          renewed = true;
          continue;
        }
        const mode = call.retry ?? (call.method === 'POST' ? 'unsent' : 'safe');
        const delay = retries < maxRetries ? retryDelay(error, mode, retries++) : undefined;
        if (delay === undefined) throw error;
        this.#logger?.warn?.(`${call.label}: retry ${retries} in ${Math.round(delay)} ms after ${error}`);
        await sleep(delay, signal);
      }
    }
  }

  /** As `call`, for an operation that answers 204. */
  async callVoid<Params extends object>(
    operation: Operation<Params, void>,
    params: NoInfer<Params>,
    options?: RequestOptions,
  ): Promise<void> {
    await this.call(operation, params, options, { noContent: true });
  }

  async #attempt<Body>(call: Call<Body>, signal: GenericAbortSignal): Promise<Body> {
    const credential = call.anonymous ? undefined : await this.#auth?.credential(this.#client);
    call.credential = credential;
    const redact = (text: string) =>
      redactor([
        ...Object.values({ ...credential?.headers, ...credential?.query }),
        ...secretHeaders(call.headers),
        String(call.secret ?? ''),
      ])(text);

    const response = await call
      .send({
        signal,
        headers: { ...lowerCaseNames(credential?.headers), ...call.headers },
        params: credential?.query,
        // The generated code has serialised the body already; this only notes where it goes.
        transformRequest(body: unknown) {
          call.method = this.method?.toUpperCase();
          call.label = `${call.method} ${this.url}`;
          return body;
        },
      })
      .catch((error: unknown) => {
        throw sendError(error, this.baseUrl, redact);
      });

    const { status, data } = response;
    this.#logger?.debug?.(`${call.label} ${status} ${response.headers['x-request-id'] ?? ''}`.trim());
    if (call.onResponse) {
      const headers = lowerCaseNames(response.headers);
      call.onResponse({ status, headers, requestId: headers['x-request-id'] });
    }
    if (status === 401 && call.verdict && isObject(data) && data[call.verdict] === false) return data;
    if (status < 200 || status > 299) throw statusError(response, call.label, redact);
    if (!isObject(data) && !(call.noContent && data === '')) throw bodyError(response, call.label, redact);
    return data;
  }
}

import type { AxiosInstance, AxiosPromise, GenericAbortSignal, RawAxiosRequestConfig } from 'axios';
import type { Auth, AuthClient, AuthCredential } from './auth.js';
import {
  CLIENT_OPTIONS,
  type ClientOptions,
  type Logger,
  resolveAuth,
  resolveBaseUrl,
} from './client-options.js';
import { sleep, withDeadline } from './deadline.js';
import { AuthenticationError, PreconditionFailedError, TimeoutError } from './errors.js';
import { bodyError, isObject, sendError, statusError } from './failures.js';
import { createHttp, FILE_RESPONSE } from './http.js';
import type { ApiFactory, BoundApi, GeneratedMethod, OperationRunner, OperationTraits } from './operation.js';
import {
  DEFAULTS,
  lowerCaseNames,
  mergeOptions,
  REQUEST_OPTIONS,
  type RequestOptions,
  type Settings,
} from './options.js';
import { rejectUnknownKeys, validateParams } from './parameters.js';
import { createRedactor, secretHeaders } from './redact.js';
import { mayHaveApplied, newIdempotencyKey, retryDelay } from './retry.js';

/** The state of one call, shared by all of its attempts. */
interface CallState<Body> extends OperationTraits, Pick<RequestOptions, 'onResponse'> {
  send(config: RawAxiosRequestConfig): AxiosPromise<Body>;
  headers: Record<string, string>;
  /** The upper-case HTTP method. Undefined until the generated code has built the request. */
  method?: string;
  /** Describes the request in logs and errors: its method and URL, without the credential. */
  label: string;
  /** The credential sent with the latest attempt. */
  credential?: AuthCredential;
  /** The error of an earlier attempt that the server may have carried out. */
  unconfirmed?: unknown;
}

/** Runs generated operations with authentication, deadlines, retries and typed errors. */
export class Transport implements OperationRunner {
  readonly baseUrl: string;
  readonly #auth: Auth | undefined;
  readonly #client: AuthClient;
  readonly #defaults: Settings;
  readonly #http: AxiosInstance;
  readonly #logger: Logger | undefined;
  readonly #onResponse: ClientOptions['onResponse'];

  constructor(options: ClientOptions, client: AuthClient) {
    rejectUnknownKeys(options, CLIENT_OPTIONS);
    this.baseUrl = resolveBaseUrl(options);
    this.#auth = resolveAuth(options);
    this.#client = client;
    this.#defaults = mergeOptions(DEFAULTS, options);
    this.#http = createHttp(this.baseUrl, options);
    this.#logger = options.logger;
    this.#onResponse = options.onResponse;
  }

  bind<Api>(factory: ApiFactory<Api>): BoundApi<Api>;
  bind<Api>(factory: ApiFactory<Api>): Api {
    return factory(undefined, this.baseUrl, this.#http);
  }

  async call<Params extends object, Body>(
    operation: GeneratedMethod<Params, Body>,
    params: NoInfer<Params>,
    options: RequestOptions = {},
    traits: OperationTraits = {},
  ): Promise<Body> {
    rejectUnknownKeys(options, REQUEST_OPTIONS);
    const { timeout, maxRetries, headers } = mergeOptions(this.#defaults, options);
    const { signal, onResponse } = options;
    rejectUnknownKeys(params, operation.parameterNames ?? []);
    const checked = validateParams(params);
    if (traits.retry === 'keyed') headers['idempotency-key'] ??= newIdempotencyKey();
    const call: CallState<Body> = {
      ...traits,
      send: (config) => operation(checked, config),
      label: `The call to ${this.baseUrl}`,
      headers,
      onResponse,
    };
    const timeoutError = () =>
      new TimeoutError(`${call.label} timed out after ${timeout} ms. Check the server, or increase timeout.`);

    for (let retries = 0, renewed = false; ; ) {
      try {
        return await withDeadline((deadline) => this.#attempt(call, deadline), timeout, signal, timeoutError);
      } catch (error) {
        signal?.throwIfAborted();
        if (error instanceof AuthenticationError && this.#auth?.invalidate && call.credential && !renewed) {
          this.#auth.invalidate(call.credential);
          renewed = true;
          if (!call.stream) continue;
        }
        // The condition may have failed because of this call's own write, so the outcome is still unknown.
        if (error instanceof PreconditionFailedError) throw call.unconfirmed ?? error;
        const mode = call.retry ?? (call.method === 'POST' ? 'unsent' : 'safe');
        const delay = retries < maxRetries && !call.stream ? retryDelay(error, mode, retries++) : undefined;
        if (delay === undefined) throw error;
        if (mayHaveApplied(error)) call.unconfirmed = error;
        this.#logger?.warn?.(`${call.label}: retry ${retries} in ${Math.round(delay)} ms after ${error}`);
        await sleep(delay, signal);
      }
    }
  }

  async callVoid<Params extends object>(
    operation: GeneratedMethod<Params, void>,
    params: NoInfer<Params>,
    options?: RequestOptions,
  ): Promise<void> {
    await this.call(operation, params, options, { noContent: true, removes: true });
  }

  async #attempt<Body>(call: CallState<Body>, signal: GenericAbortSignal): Promise<Body> {
    const credential = call.anonymous ? undefined : await this.#auth?.credential(this.#client);
    call.credential = credential;
    let sentHeaders: object = call.headers;
    const redact = (text: string) =>
      createRedactor([
        ...Object.values({ ...credential?.headers, ...credential?.query }),
        ...secretHeaders(sentHeaders),
        String(call.secret ?? ''),
      ])(text);

    const response = await call
      .send({
        signal,
        headers: { ...lowerCaseNames(credential?.headers), ...call.headers },
        params: credential?.query,
        ...(call.returnsFile && FILE_RESPONSE),
        // The generated code has already serialised the body. This hook runs after any interceptors.
        transformRequest(body: unknown, headers) {
          this.maxRedirects = 0;
          if (call.anonymous) headers.delete(['authorization', 'x-api-key']);
          sentHeaders = headers;
          call.method = this.method?.toUpperCase();
          call.label = `${call.method} ${this.url}`;
          return call.stream ?? body;
        },
      })
      .then((response) => {
        if (response?.config) return response;
        throw new Error('an interceptor did not return the response.');
      })
      .catch((error: unknown) => {
        throw sendError(error, this.baseUrl, redact);
      });

    const { status, data } = response;
    const requestId: string | undefined = response.headers['x-request-id'];
    this.#logger?.debug?.(`${call.label} ${status} ${requestId ?? ''}`.trim());
    for (const onResponse of [this.#onResponse, call.onResponse]) {
      onResponse?.({ status, headers: lowerCaseNames(response.headers), requestId });
    }
    // A 404 that is not JSON comes from a proxy, and says nothing about the record.
    if (status === 404 && call.method === 'DELETE' && call.removes && call.unconfirmed && isObject(data))
      return data;
    if (status === 401 && call.validityField && isObject(data) && data[call.validityField] === false)
      return data;
    if (status < 200 || status > 299) throw statusError(response, call.label, redact);
    if (!isObject(data) && !(call.noContent && data === '')) throw bodyError(response, call.label, redact);
    return data;
  }
}

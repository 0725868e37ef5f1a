import type { EndpointMethod } from '../../../api-models/typescript/axios/models';
import type { Prices } from '../chat';

/** The options that every endpoint takes. */
export interface EndpointOptions {
  /** Generation parameters, under the API's own names. */
  parameters?: Record<string, unknown>;
  requestsPerMinute?: number;
  tokensPerMinute?: number;
  /** The most tokens that a request and its reply may have. A longer request is not sent. */
  contextWindow?: number;
  /** The time limit of one request. The default is 600. */
  timeoutSeconds?: number;
  /** How often a failed call is repeated. The default is 5. */
  maxRetries?: number;
  prices?: Prices;
}

/** The options of a chat API. In `baseUrl` and `headers`, `${NAME}` is an environment variable. */
export interface ChatEndpointOptions extends EndpointOptions {
  baseUrl?: string;
  /** The key, or `false` to send none. */
  apiKey?: string | false;
  /** The environment variable that holds the key. */
  apiKeyEnv?: string;
  headers?: Record<string, string>;
}

/**
 * The options of a JSON-over-HTTP service. In `url`, `headers` and `body`, `%PROMPT%` is the prompt and
 * `${NAME}` is an environment variable.
 */
export interface HttpEndpointOptions extends EndpointOptions {
  /** The model's id in reports. */
  model: string;
  url: string;
  /** The default is `POST` if there is a body, and otherwise `GET`. */
  method?: EndpointMethod;
  headers?: Record<string, string>;
  body?: Record<string, unknown>;
  /** Where the answer is in the reply, such as `results[0].text`. By default, it is the whole reply. */
  responsePath?: string;
}

/** The parameters that limit the length of a reply, in the APIs that we know. */
const OUTPUT_LIMITS = ['max_completion_tokens', 'max_tokens', 'maxOutputTokens'];

/** The parameter that limits the reply's length, if one is set. */
export function outputLimitOf(parameters: Record<string, unknown>) {
  const name = OUTPUT_LIMITS.find((candidate) => typeof parameters[candidate] === 'number');
  return name === undefined ? undefined : { name, tokens: Number(parameters[name]) };
}

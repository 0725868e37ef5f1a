/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { EndpointApi } from './endpoint-api';
// May contain unused imports in some cases
// @ts-ignore
import type { EndpointMethod } from './endpoint-method';
// May contain unused imports in some cases
// @ts-ignore
import type { EndpointPrices } from './endpoint-prices';

/**
 * How to call a model. In `base_url`, `url`, `headers` and `body`, `${NAME}` is replaced by an environment variable, whose value is treated as a secret.
 */
export interface EndpointFile {
    'api'?: EndpointApi;
    /**
     * The model's id.
     */
    'model'?: string;
    /**
     * The base URL of a chat API.
     */
    'base_url'?: string;
    /**
     * The environment variable that holds the key of a chat API.
     */
    'api_key_env'?: string;
    /**
     * Generation parameters, under the API's own names.
     */
    'parameters'?: { [key: string]: unknown | null; };
    /**
     * Headers to send with every request.
     */
    'headers'?: { [key: string]: string; };
    /**
     * The URL of an `http` service. Its path and query may contain `%PROMPT%`.
     */
    'url'?: string;
    'method'?: EndpointMethod;
    /**
     * The JSON body for an `http` service. Its strings may contain `%PROMPT%`.
     */
    'body'?: { [key: string]: unknown | null; };
    /**
     * Where the answer is in an `http` service's reply, such as `results[0].text`.
     */
    'response_path'?: string;
    /**
     * The most requests to send in a minute.
     */
    'requests_per_minute'?: number;
    /**
     * The most tokens to use in a minute.
     */
    'tokens_per_minute'?: number;
    /**
     * The most tokens that a request and its reply may have.
     */
    'context_window'?: number;
    /**
     * The time limit of one request. The default is 600.
     */
    'timeout_seconds'?: number;
    /**
     * How often a failed call is repeated. The default is 5.
     */
    'max_retries'?: number;
    'prices'?: EndpointPrices;
}




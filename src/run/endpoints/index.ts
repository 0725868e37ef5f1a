import type { EndpointFile } from '../../../api-models/typescript/axios/models';
import { quote } from '../../shared/text';
import type { Endpoint } from '../chat';
import { RunSetupError } from '../errors';
import { type AiSdkModel, aiSdkEndpoint } from './ai-sdk';
import { anthropic } from './anthropic';
import { apiOf, readEndpointFile } from './file';
import { functionEndpoint, type ModelFunction } from './function';
import { httpEndpoint } from './http';
import { openai } from './openai';

export type { AiSdkModel } from './ai-sdk';
export { type MockModel, type ModelFunction, type ModelReply, mockModel } from './function';
export type { ChatEndpointOptions, EndpointOptions, HttpEndpointOptions } from './options';
export { anthropic, httpEndpoint, openai };

/** Anything that can be called as a model. */
export type ModelLike = Endpoint | ModelFunction | AiSdkModel;

export function toEndpoint(model: ModelLike): Endpoint {
  if (typeof model === 'function') return functionEndpoint(model);
  if (typeof model !== 'object' || !model || !('doGenerate' in model || 'chat' in model))
    throw new RunSetupError(
      "The model must be an endpoint such as openai('ID'), a function or an AI SDK model.",
    );
  return 'doGenerate' in model ? aiSdkEndpoint(model) : model;
}

/** The command line's options for an endpoint. */
export interface EndpointFlags {
  model?: string;
  baseUrl?: string;
  api?: string;
  apiKeyEnv?: string;
  /** The path of an endpoint file. The other options override it. */
  file?: string;
  parameters?: Record<string, unknown>;
  /** Sends a key only if `apiKeyEnv` or the file names its variable. */
  withoutDefaultKey?: boolean;
}

/** Creates the endpoint that a command names. It needs no key or server until its first call. */
export function createEndpoint(
  flags: EndpointFlags,
  file: EndpointFile = flags.file === undefined ? {} : readEndpointFile(flags.file),
): Endpoint {
  const model = flags.model ?? file.model;
  if (!model) throw new RunSetupError('Name the model with --model, or with `model` in an endpoint file.');
  const options = {
    headers: file.headers,
    parameters: { ...file.parameters, ...flags.parameters },
    requestsPerMinute: file.requests_per_minute,
    tokensPerMinute: file.tokens_per_minute,
    contextWindow: file.context_window,
    timeoutSeconds: file.timeout_seconds,
    maxRetries: file.max_retries,
    prices: file.prices,
  };
  const api = flags.api ?? apiOf(file);
  if (api === 'http') {
    const { url, method, body, response_path: responsePath } = file;
    if (!url) throw new RunSetupError('An http endpoint needs an endpoint file with `url`.');
    if (flags.baseUrl ?? flags.apiKeyEnv)
      throw new RunSetupError(
        '--base-url and --api-key-env do not apply to an http endpoint. Change `url` or `headers` in its file.',
      );
    return httpEndpoint({ ...options, model, url, method, body, responsePath });
  }
  if (api !== 'openai' && api !== 'anthropic')
    throw new RunSetupError(`Unknown API ${quote(api)}. Use openai, anthropic or http.`);
  if (file.url)
    throw new RunSetupError(`--api ${api} does not apply to an endpoint file with \`url\`. Omit it.`);
  const apiKeyEnv = flags.apiKeyEnv ?? file.api_key_env;
  return { openai, anthropic }[api](model, {
    ...options,
    baseUrl: flags.baseUrl ?? file.base_url,
    apiKeyEnv,
    ...(flags.withoutDefaultKey && apiKeyEnv === undefined && { apiKey: false }),
  });
}

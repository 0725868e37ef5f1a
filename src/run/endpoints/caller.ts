import type { GenericAbortSignal } from 'axios';
import { sleep, withDeadline } from '../../client/deadline';
import { maskKnownTokens } from '../../parsing/secrets';
import { shorten } from '../../shared/text';
import { type ChatReply, type ChatRequest, type Endpoint, estimateTokens } from '../chat';
import { CallError, RunSetupError } from '../errors';
import { Failure } from './failure';
import { type EndpointOptions, outputLimitOf } from './options';
import { Pacer } from './pacer';
import { splitReasoning } from './reply';
import { mapStrings } from './secrets';

/** A request with the endpoint's parameters merged into its own. */
export type FullRequest = ChatRequest & { parameters: Record<string, unknown> };

/** What differs between kinds of endpoint. */
export interface Adapter {
  model: string;
  identity: Record<string, unknown>;
  /** Sends one request. A {@link Failure} is judged and may be retried; any other error is passed on. */
  send(request: FullRequest, deadline: GenericAbortSignal): Promise<ChatReply>;
  scrub?(text: string): string;
  /** Whether the endpoint takes any text, so that the refusal of a greeting proves the settings wrong. */
  takesAnyPrompt?: boolean;
}

const DEFAULT_TIMEOUT_SECONDS = 600;
const DEFAULT_RETRIES = 5;
const FIRST_BACKOFF_MS = 500;
const MAX_BACKOFF_MS = 30_000;
const MAX_RETRY_AFTER_MS = 300_000;
const MAX_MESSAGE_LENGTH = 600;
/** After this many refusals in a row, the settings are in doubt again. Credit can run out during a run. */
const REFUSALS_BEFORE_PROBE = 5;

const backoff = (retries: number) =>
  Math.min(FIRST_BACKOFF_MS * 2 ** retries, MAX_BACKOFF_MS) * (1 - Math.random() / 4);

function requireFit(request: FullRequest, contextWindow: number): void {
  const limit = outputLimitOf(request.parameters);
  if (limit && limit.tokens >= contextWindow)
    throw new RunSetupError(
      `${limit.name} is ${limit.tokens}, which leaves no room in a context_window of ${contextWindow}. Lower it.`,
    );
  const tokens = estimateTokens(request);
  if (tokens + (limit?.tokens ?? 0) <= contextWindow) return;
  const reserved = limit ? ` and ${limit.name} is ${limit.tokens}` : '';
  throw new CallError(
    `The request has about ${tokens} tokens${reserved}, but context_window is ${contextWindow}.`,
    'too_long',
  );
}

/** Adds what every endpoint needs to an adapter: pacing, a time limit, retries and clean replies. */
export function createCaller(adapter: Adapter, options: EndpointOptions = {}): Endpoint {
  const { model, identity, scrub = (text) => text } = adapter;
  const { parameters = {}, prices, contextWindow } = options;
  const { timeoutSeconds = DEFAULT_TIMEOUT_SECONDS, maxRetries = DEFAULT_RETRIES } = options;
  const pacer = new Pacer(options);
  let hasSucceeded = false;
  let refusals = 0;
  let probe: Promise<Failure | undefined> | undefined;

  const timedOut = () =>
    new Failure('timeout', `No reply came within ${timeoutSeconds} seconds. Raise timeout_seconds.`);
  const explain = ({ message }: Failure) =>
    shorten(maskKnownTokens(scrub(message)).replace(/[\s\p{Cc}]+/gu, ' '), MAX_MESSAGE_LENGTH);

  const clean = (reply: ChatReply): ChatReply => ({
    ...reply,
    content: scrub(reply.content),
    reasoning: reply.reasoning && scrub(reply.reasoning),
    toolCalls: reply.toolCalls?.length
      ? reply.toolCalls.map(({ id, name, input }) => ({
          id: scrub(id),
          name: scrub(name),
          input: mapStrings(input, scrub),
        }))
      : undefined,
  });

  async function sendOnce(request: FullRequest, signal?: AbortSignal): Promise<ChatReply | Failure> {
    const estimate = estimateTokens(request);
    await pacer.start(estimate, signal);
    const start = performance.now();
    let used = estimate;
    try {
      const send = (deadline: GenericAbortSignal) => adapter.send(request, deadline);
      const reply = await withDeadline(send, timeoutSeconds * 1000, signal, timedOut);
      [hasSucceeded, refusals] = [true, 0];
      pacer.speedUp();
      const { input = estimate, output = reply.content.length / 4 } = reply.tokens ?? {};
      used = input + output;
      return { seconds: (performance.now() - start) / 1000, ...splitReasoning(clean(reply)) };
    } catch (error) {
      if (error instanceof Failure) return error;
      throw error;
    } finally {
      pacer.finish(used - estimate);
    }
  }

  /** Many APIs give a bad parameter and a bad row the same status and code. A greeting tells them apart. */
  async function requireWorkingSettings(signal?: AbortSignal): Promise<void> {
    refusals += 1;
    if (!adapter.takesAnyPrompt || (hasSucceeded && refusals < REFUSALS_BEFORE_PROBE)) return;
    probe ??= sendOnce({ messages: [{ role: 'user', content: 'Say OK.' }], parameters }, signal)
      .then((result) => (result instanceof Failure ? result : undefined))
      .finally(() => {
        probe = undefined;
      });
    const failure = await probe;
    if (failure && ['fatal', 'refused', 'denied'].includes(failure.verdict))
      throw new RunSetupError(`Even a minimal request is refused. ${explain(failure)}`);
  }

  /** Waits until the request may be repeated, or throws if it may not. */
  async function recover(failure: Failure, retries: number, signal?: AbortSignal): Promise<void> {
    const { verdict, retryAfterMs = backoff(retries) } = failure;
    const message = explain(failure);
    if (verdict === 'fatal' || (!hasSucceeded && (verdict === 'denied' || verdict === 'unreachable')))
      throw new RunSetupError(message);
    if (verdict === 'too_long') throw new CallError(message, 'too_long');
    if (verdict === 'row') throw new CallError(message);
    if (verdict === 'refused' || verdict === 'denied') {
      await requireWorkingSettings(signal);
      throw new CallError(message);
    }
    if (retryAfterMs > MAX_RETRY_AFTER_MS)
      throw new RunSetupError(
        `The endpoint asks for a pause of ${Math.ceil(retryAfterMs / 60_000)} minutes. Resume the run then. ${message}`,
      );
    if (verdict === 'throttled') pacer.slowDown(retryAfterMs);
    // A request that timed out may have been paid for, and is likely to time out again.
    if (retries >= (verdict === 'timeout' ? Math.min(1, maxRetries) : maxRetries))
      throw new CallError(retries ? `The call failed ${retries + 1} times. ${message}` : message);
    if (verdict !== 'throttled') await sleep(retryAfterMs, signal);
  }

  const chat: Endpoint['chat'] = async (given, { signal } = {}) => {
    const request = { ...given, parameters: { ...parameters, ...given.parameters } };
    if (contextWindow) requireFit(request, contextWindow);
    for (let retries = 0; ; retries += 1) {
      const result = await sendOnce(request, signal);
      if (!(result instanceof Failure)) return result;
      await recover(result, retries, signal);
    }
  };
  return { model, identity, parameters, prices, chat };
}

/** A real `AbortSignal` for a deadline, for code that is not ours. */
export function toAbortSignal(deadline: GenericAbortSignal): AbortSignal {
  const controller = new AbortController();
  deadline.addEventListener?.('abort', () => controller.abort());
  return controller.signal;
}

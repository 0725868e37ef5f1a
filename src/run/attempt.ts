import type { RunAttempt, RunError, TokenCounts } from '../../api-models/typescript/axios/models';
import { shorten } from '../shared/text';
import { type ChatReply, type ChatRequest, costOf, type Endpoint } from './chat';
import { CallError, RunSetupError } from './errors';
import type { Job } from './plan';
import type { AttemptOutcome } from './task';
import { toAssistantMessage, toJournalMessage, toOpenAiTool } from './transcript';

const MAX_ERROR_LENGTH = 1000;

/** What an attempt's calls used, and the first that failed. */
interface Meter {
  tokens?: TokenCounts;
  seconds?: number;
  last?: { request: ChatRequest; reply?: ChatReply };
  failure?: unknown;
}

const add = (a: number | undefined, b: number | undefined) => (b === undefined ? a : (a ?? 0) + b);

function countTokens(meter: Meter, { tokens }: ChatReply): void {
  if (!tokens) return;
  const { input, output, cached } = meter.tokens ?? {};
  meter.tokens = {
    input: add(input, tokens.input),
    output: add(output, tokens.output),
    cached: add(cached, tokens.cached),
  };
}

/** Counts a judge's tokens and the time spent waiting for it. `rate` deals with its failures. */
function meteredJudge(judge: Endpoint, meter: Meter): Endpoint {
  const { model, identity, parameters, prices } = judge;
  let [calls, start] = [0, 0];
  const chat: Endpoint['chat'] = async (request, options) => {
    if (!calls) start = performance.now();
    calls += 1;
    try {
      const reply = await judge.chat(request, options);
      countTokens(meter, reply);
      return reply;
    } finally {
      // Calls that overlap count once.
      calls -= 1;
      if (!calls) meter.seconds = add(meter.seconds, (performance.now() - start) / 1000);
    }
  };
  return { model, identity, parameters, prices, chat };
}

function metered(endpoint: Endpoint, meter: Meter, signal: AbortSignal): Endpoint {
  async function chat(request: ChatRequest): Promise<ChatReply> {
    const call: Meter['last'] = { request: { ...request, messages: [...request.messages] } };
    meter.last = call;
    try {
      const reply = await endpoint.chat(request, { signal });
      call.reply = reply;
      meter.seconds = add(meter.seconds, reply.seconds);
      countTokens(meter, reply);
      if (reply.cutOff) throw new CallError(reply.cutOff, 'cut_off');
      return reply;
    } catch (error) {
      // Kept here, because the eval's own code may catch the error and return a score.
      if (!(meter.failure instanceof RunSetupError)) meter.failure = error;
      throw error;
    }
  }
  const { model, identity, parameters, prices } = endpoint;
  return { model, identity, parameters, prices, chat };
}

/** An exception with the place where the user's code threw it. */
function describeException(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const frame = error.stack
    ?.split('\n')
    .find((line) => /^\s+at .*:\d+/.test(line) && !/node_modules|node:/.test(line));
  return `${error.name}: ${error.message}${frame ? ` (${frame.trim()})` : ''}`;
}

export const toRunError = (error: unknown): RunError =>
  error instanceof CallError
    ? { kind: error.kind, message: shorten(error.message, MAX_ERROR_LENGTH) }
    : { kind: 'eval', message: shorten(describeException(error), MAX_ERROR_LENGTH) };

/** Makes one attempt. It throws only if the run must stop. */
export async function runAttempt(
  { task, index, example, epoch }: Job,
  endpoint: Endpoint,
  signal: AbortSignal,
): Promise<RunAttempt> {
  const meter: Meter = {};
  const judgeMeter: Meter = {};
  const judge = task.judge && meteredJudge(task.judge, judgeMeter);
  const start = performance.now();
  let outcome: AttemptOutcome = { scores: {} };
  let thrown: { error: unknown } | undefined;
  try {
    outcome = await task.attempt(index, { model: metered(endpoint, meter, signal), judge, epoch, signal });
  } catch (error) {
    thrown = { error };
  }
  for (const error of [meter.failure, thrown?.error]) if (error instanceof RunSetupError) throw error;
  const failure = meter.failure === undefined ? thrown : { error: meter.failure };
  // An attempt that was interrupted did not fail, so it is not recorded.
  if (failure || outcome.error) signal.throwIfAborted();

  const { request, reply } = meter.last ?? {};
  const {
    messages = request && [...request.messages, ...(reply ? [toAssistantMessage(reply)] : [])],
    tools = request?.tools,
    ...facts
  } = outcome;
  const seconds = meter.last ? meter.seconds : (performance.now() - start) / 1000 - (judgeMeter.seconds ?? 0);
  return {
    task: task.name,
    ...example,
    epoch,
    finished_at: new Date().toISOString(),
    output: reply?.content,
    ...facts,
    ...(failure && { scores: {}, error: toRunError(failure.error) }),
    messages: messages?.map(toJournalMessage),
    tools: tools?.length ? tools.map(toOpenAiTool) : undefined,
    tokens: meter.tokens,
    cost_usd: costOf(meter.tokens, endpoint.prices),
    // An attempt whose ratings were all kept made no call, which is not the same as an unknown cost.
    judge_cost_usd: costOf(judgeMeter.seconds === undefined ? {} : judgeMeter.tokens, judge?.prices),
    duration_seconds: seconds && Number(seconds.toFixed(6)),
  };
}

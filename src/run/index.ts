/**
 * Runs evals that are written in code.
 *
 * @module
 */
export type {
  ChatReply,
  ChatRequest,
  Endpoint,
  JsonSchema,
  Message,
  Prices,
  ToolCall,
  ToolDefinition,
} from './chat';
export {
  type AiSdkModel,
  anthropic,
  type ChatEndpointOptions,
  type EndpointOptions,
  type HttpEndpointOptions,
  httpEndpoint,
  type MockModel,
  type ModelFunction,
  type ModelLike,
  type ModelReply,
  mockModel,
  openai,
} from './endpoints/index';
export type { Check, ExpectedCall, TrajectoryCheckOptions } from './evals/check';
export type { Chat, PromptOptions } from './evals/conversation';
export {
  defineEval,
  type Eval,
  type EvalContext,
  type EvalDefinition,
  type EvalResult,
} from './evals/define';
export type { ImageInput } from './evals/images';
export type { CriterionSource, Judge } from './evals/judge';
export type { AgentResult } from './evals/recording';
export { type EvalRun, type RowOutcome, type RunEvalOptions, runEval } from './evals/run-eval';
export type { Infer, Schema, StandardSchema } from './evals/schema';
export type { Tool } from './evals/tools';
export { type EmbeddingModel, embeddingModel, embeddingSimilarity } from './scorers/embeddings';
export { tokenF1 } from './scorers/token-f1';

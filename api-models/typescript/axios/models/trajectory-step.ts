/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { Observation } from './observation';
// May contain unused imports in some cases
// @ts-ignore
import type { StepMetrics } from './step-metrics';
// May contain unused imports in some cases
// @ts-ignore
import type { StepSource } from './step-source';
// May contain unused imports in some cases
// @ts-ignore
import type { ToolCall } from './tool-call';

/**
 * One turn. Only an agent\'s step has a model, reasoning, tool calls or metrics.
 */
export interface TrajectoryStep {
    /**
     * Runs 1, 2, 3 without gaps.
     */
    'step_id': number;
    'source': StepSource;
    /**
     * Text, or a list of parts: `{type: text, text}` or `{type: image or audio, source: {media_type, path}}`.
     */
    'message': unknown;
    /**
     * ISO 8601, with or without a zone.
     */
    'timestamp'?: string;
    /**
     * The model of this step.
     */
    'model_name'?: string;
    /**
     * Text or a number.
     */
    'reasoning_effort'?: unknown;
    /**
     * The agent\'s reasoning.
     */
    'reasoning_content'?: string;
    /**
     * The tools that it called.
     */
    'tool_calls'?: Array<ToolCall>;
    'observation'?: Observation;
    'metrics'?: StepMetrics;
    /**
     * True for a repeat of an earlier step, which no total counts.
     */
    'is_copied_context'?: boolean;
    /**
     * How often the model was called.
     */
    'llm_call_count'?: number;
    /**
     * The producer\'s own fields.
     */
    'extra'?: { [key: string]: unknown; };
}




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
 * One turn. Only agent steps can have a model, reasoning, tool calls or metrics.
 */
export interface TrajectoryStep {
    /**
     * The step number. Steps are numbered consecutively from 1.
     */
    'step_id': number;
    'source': StepSource;
    /**
     * A string, or a list of content parts: `{type: text, text}` or `{type: image or audio, source: {media_type, path}}`.
     */
    'message': unknown;
    /**
     * An ISO 8601 timestamp, with or without a time zone.
     */
    'timestamp'?: string;
    /**
     * The model used in this step.
     */
    'model_name'?: string;
    /**
     * The reasoning effort, as a string or a number.
     */
    'reasoning_effort'?: unknown;
    /**
     * The agent's reasoning.
     */
    'reasoning_content'?: string;
    /**
     * The tool calls that the agent made in this step.
     */
    'tool_calls'?: Array<ToolCall>;
    'observation'?: Observation;
    'metrics'?: StepMetrics;
    /**
     * True if the step is a copy of an earlier step. Copied steps are excluded from totals.
     */
    'is_copied_context'?: boolean;
    /**
     * The number of model calls in this step.
     */
    'llm_call_count'?: number;
    /**
     * Custom fields from the tool that produced the trajectory.
     */
    'extra'?: { [key: string]: unknown; };
}




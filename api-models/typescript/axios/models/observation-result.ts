/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { SubagentRef } from './subagent-ref';

/**
 * One result that the agent received.
 */
export interface ObservationResult {
    /**
     * The id of the tool call, in the same step, that produced this result.
     */
    'source_call_id'?: string;
    /**
     * A string, or a list of content parts as in a step's `message`.
     */
    'content'?: unknown;
    /**
     * The sub-agents that produced this result. Before ATIF 1.2 this is a single object, which is read as a one-item list.
     */
    'subagent_trajectory_ref'?: Array<SubagentRef>;
    /**
     * Custom fields from the tool that produced the trajectory.
     */
    'extra'?: { [key: string]: unknown; };
}


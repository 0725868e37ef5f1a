/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { SubagentRef } from './subagent-ref';

/**
 * One answer.
 */
export interface ObservationResult {
    /**
     * A call of the same step.
     */
    'source_call_id'?: string;
    /**
     * Text, or a list of parts as in a message.
     */
    'content'?: unknown;
    /**
     * The sub-agents that gave it. Before 1.2 it is one object, which is read as a list of one.
     */
    'subagent_trajectory_ref'?: Array<SubagentRef>;
    /**
     * The producer\'s own fields.
     */
    'extra'?: { [key: string]: unknown; };
}


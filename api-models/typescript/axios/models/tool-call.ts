/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * One call of a tool.
 */
export interface ToolCall {
    /**
     * Ties the call to its result.
     */
    'tool_call_id': string;
    /**
     * The tool\'s name.
     */
    'function_name': string;
    /**
     * Its input.
     */
    'arguments': { [key: string]: unknown; };
    /**
     * The producer\'s own fields.
     */
    'extra'?: { [key: string]: unknown; };
}


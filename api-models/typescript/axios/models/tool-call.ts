/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * One call of a tool.
 */
export interface ToolCall {
    /**
     * Links the call to its result.
     */
    'tool_call_id': string;
    /**
     * The tool's name.
     */
    'function_name': string;
    /**
     * The arguments passed to the tool.
     */
    'arguments': { [key: string]: unknown; };
    /**
     * Custom fields from the tool that produced the trajectory.
     */
    'extra'?: { [key: string]: unknown; };
}


/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * A tool call in the simplified form that trajectory metrics compare.
 */
export interface SimpleToolCall {
    /**
     * The tool's name.
     */
    'tool_name': string;
    /**
     * The tool's input, as any JSON value. An omitted input is treated as an empty object.
     */
    'tool_input'?: unknown;
}


/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * A tool call, as trajectory metrics compare it.
 */
export interface SimpleToolCall {
    /**
     * The tool\'s name.
     */
    'tool_name': string;
    /**
     * Its input as any JSON. An absent one counts as an empty object.
     */
    'tool_input'?: unknown;
}


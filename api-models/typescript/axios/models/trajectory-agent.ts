/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * The agent that ran.
 */
export interface TrajectoryAgent {
    /**
     * Its name.
     */
    'name': string;
    /**
     * Its version.
     */
    'version': string;
    /**
     * Its model, unless a step names another.
     */
    'model_name'?: string;
    /**
     * The tools that it could call.
     */
    'tool_definitions'?: Array<{ [key: string]: unknown; }>;
    /**
     * The producer\'s own fields.
     */
    'extra'?: { [key: string]: unknown; };
}


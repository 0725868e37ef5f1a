/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * The agent that ran.
 */
export interface TrajectoryAgent {
    /**
     * The agent's name.
     */
    'name': string;
    /**
     * The agent's version.
     */
    'version': string;
    /**
     * The agent's default model. A step can override it.
     */
    'model_name'?: string;
    /**
     * The tools that were available to the agent.
     */
    'tool_definitions'?: Array<{ [key: string]: unknown; }>;
    /**
     * Custom fields from the tool that produced the trajectory.
     */
    'extra'?: { [key: string]: unknown; };
}


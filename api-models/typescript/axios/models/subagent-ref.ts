/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * Points to a sub-agent\'s trajectory.
 */
export interface SubagentRef {
    /**
     * One of `subagent_trajectories`.
     */
    'trajectory_id'?: string;
    /**
     * A file. A server never follows it.
     */
    'trajectory_path'?: string;
    /**
     * Its run.
     */
    'session_id'?: string;
    /**
     * The producer\'s own fields.
     */
    'extra'?: { [key: string]: unknown; };
}


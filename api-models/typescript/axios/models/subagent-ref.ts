/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * A reference to a sub-agent's trajectory.
 */
export interface SubagentRef {
    /**
     * The id of an entry in `subagent_trajectories`.
     */
    'trajectory_id'?: string;
    /**
     * The path of a trajectory file. The server never reads this path.
     */
    'trajectory_path'?: string;
    /**
     * The session id of the sub-agent's run.
     */
    'session_id'?: string;
    /**
     * Custom fields from the tool that produced the trajectory.
     */
    'extra'?: { [key: string]: unknown; };
}


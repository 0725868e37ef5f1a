/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { TrajectoryAgent } from './trajectory-agent';
// May contain unused imports in some cases
// @ts-ignore
import type { TrajectoryStep } from './trajectory-step';
// May contain unused imports in some cases
// @ts-ignore
import type { TrajectoryTotals } from './trajectory-totals';

/**
 * A record of an agent's actions in the Agent Trajectory Interchange Format (ATIF), versions 1.0 to 1.8. Unknown fields are preserved, and null is treated as an omitted field.
 */
export interface Trajectory {
    /**
     * The ATIF version, such as `ATIF-v1.8`.
     */
    'schema_version': string;
    /**
     * Identifies the run. Several trajectories may share a session id.
     */
    'session_id'?: string;
    /**
     * Identifies this trajectory among its sibling trajectories.
     */
    'trajectory_id'?: string;
    'agent': TrajectoryAgent;
    /**
     * The steps, in order.
     */
    'steps': Array<TrajectoryStep>;
    /**
     * Free-form notes.
     */
    'notes'?: string;
    'final_metrics'?: TrajectoryTotals;
    /**
     * The file in which the run continues.
     */
    'continued_trajectory_ref'?: string;
    /**
     * The trajectories of sub-agents.
     */
    'subagent_trajectories'?: Array<Trajectory>;
    /**
     * Custom fields from the tool that produced the trajectory.
     */
    'extra'?: { [key: string]: unknown; };
}


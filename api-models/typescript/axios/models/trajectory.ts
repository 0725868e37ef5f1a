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
 * What an agent did, in the Agent Trajectory Interchange Format (ATIF), 1.0 to 1.8. Fields that are not named here are kept, and a null counts as absent.
 */
export interface Trajectory {
    /**
     * Such as `ATIF-v1.8`.
     */
    'schema_version': string;
    /**
     * The run. Several trajectories may share it.
     */
    'session_id'?: string;
    /**
     * Names this trajectory among its siblings.
     */
    'trajectory_id'?: string;
    'agent': TrajectoryAgent;
    /**
     * What happened, in order.
     */
    'steps': Array<TrajectoryStep>;
    /**
     * Free-form remarks.
     */
    'notes'?: string;
    'final_metrics'?: TrajectoryTotals;
    /**
     * The file that the run goes on in.
     */
    'continued_trajectory_ref'?: string;
    /**
     * The runs of sub-agents.
     */
    'subagent_trajectories'?: Array<Trajectory>;
    /**
     * The producer\'s own fields.
     */
    'extra'?: { [key: string]: unknown; };
}


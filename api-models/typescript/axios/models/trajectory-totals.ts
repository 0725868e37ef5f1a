/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * The totals reported by the tool that produced the trajectory. They may include sub-agents and earlier files.
 */
export interface TrajectoryTotals {
    /**
     * The total number of prompt tokens.
     */
    'total_prompt_tokens'?: number;
    /**
     * The total number of completion tokens.
     */
    'total_completion_tokens'?: number;
    /**
     * The total number of tokens read from a cache.
     */
    'total_cached_tokens'?: number;
    /**
     * The total cost of the run in US dollars.
     */
    'total_cost_usd'?: number;
    /**
     * The total number of steps.
     */
    'total_steps'?: number;
    /**
     * Custom fields from the tool that produced the trajectory.
     */
    'extra'?: { [key: string]: unknown; };
}


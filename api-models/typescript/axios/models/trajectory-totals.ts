/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * The totals that the producer states. They may take in sub-agents and earlier files.
 */
export interface TrajectoryTotals {
    /**
     * Tokens read.
     */
    'total_prompt_tokens'?: number;
    /**
     * Tokens written.
     */
    'total_completion_tokens'?: number;
    /**
     * Tokens read from a cache.
     */
    'total_cached_tokens'?: number;
    /**
     * What the run cost.
     */
    'total_cost_usd'?: number;
    /**
     * Steps taken.
     */
    'total_steps'?: number;
    /**
     * The producer\'s own fields.
     */
    'extra'?: { [key: string]: unknown; };
}


/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { LeaderboardCell } from './leaderboard-cell';

/**
 * One model\'s row.
 */
export interface LeaderboardEntry {
    /**
     * From 1. Models with equal scores share a rank.
     */
    'rank': number;
    /**
     * The model\'s id.
     */
    'model_id': string;
    /**
     * The mean of its cells\' scores.
     */
    'score': number;
    /**
     * How many cells were not filled in.
     */
    'measured': number;
    /**
     * One for each column, in the same order.
     */
    'cells': Array<LeaderboardCell>;
}


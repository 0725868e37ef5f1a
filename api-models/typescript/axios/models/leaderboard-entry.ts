/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { Interval } from './interval';
// May contain unused imports in some cases
// @ts-ignore
import type { LeaderboardCell } from './leaderboard-cell';

/**
 * One model's row. `ci` is the 95% interval of its score, which the range of ranks is derived from.
 */
export interface LeaderboardEntry {
    /**
     * The rank, starting at 1. Models with equal scores share a rank.
     */
    'rank': number;
    /**
     * The best rank that the uncertainty of the results allows.
     */
    'best_rank'?: number;
    /**
     * The worst rank that the uncertainty of the results allows.
     */
    'worst_rank'?: number;
    /**
     * The model's id.
     */
    'model_id': string;
    /**
     * The mean of the scores in the ranked columns.
     */
    'score': number;
    'ci'?: Interval;
    /**
     * The number of cells that contain a measured result rather than an imputed one.
     */
    'measured': number;
    /**
     * One cell for each column, in column order.
     */
    'cells': Array<LeaderboardCell>;
}


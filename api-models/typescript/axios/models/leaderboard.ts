/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { LeaderboardColumn } from './leaderboard-column';
// May contain unused imports in some cases
// @ts-ignore
import type { LeaderboardEntry } from './leaderboard-entry';
// May contain unused imports in some cases
// @ts-ignore
import type { Pagination } from './pagination';

/**
 * Models ranked by the mean of their scaled results, which are the same results as on their cards.
 */
export interface Leaderboard {
    /**
     * The policy that chose the columns, where one did.
     */
    'policy_id'?: string;
    /**
     * What is ranked on, by task, metric and filter.
     */
    'columns': Array<LeaderboardColumn>;
    /**
     * One page of the models, best first.
     */
    'entries': Array<LeaderboardEntry>;
    'pagination'?: Pagination;
}


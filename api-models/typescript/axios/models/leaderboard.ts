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
 * Models ranked by the mean of their scaled results. The leaderboard uses the same results as the model cards.
 */
export interface Leaderboard {
    /**
     * The id of the policy that selected the columns, if any.
     */
    'policy_id'?: string;
    /**
     * The columns that the ranking uses, ordered by task, metric and filter.
     */
    'columns': Array<LeaderboardColumn>;
    /**
     * One page of the models, best first.
     */
    'entries': Array<LeaderboardEntry>;
    'pagination'?: Pagination;
}


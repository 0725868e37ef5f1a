/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { Direction } from './direction';

/**
 * One metric of one task, for which at least one model has a result.
 */
export interface LeaderboardColumn {
    /**
     * The task's id.
     */
    'task': string;
    /**
     * The metric's id.
     */
    'metric': string;
    /**
     * The result's filter, if it has one.
     */
    'filter'?: string;
    'direction': Direction;
    /**
     * False if the results in this column are not comparable, so it does not count towards the scores.
     */
    'ranked'?: boolean;
    /**
     * Why the column is not ranked.
     */
    'note'?: string;
}




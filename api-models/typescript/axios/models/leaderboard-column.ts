/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { Direction } from './direction';

/**
 * One metric of one task, which at least one model has a result for.
 */
export interface LeaderboardColumn {
    /**
     * The task\'s id.
     */
    'task': string;
    /**
     * The metric\'s id.
     */
    'metric': string;
    /**
     * The filter, where there is one.
     */
    'filter'?: string;
    'direction': Direction;
}




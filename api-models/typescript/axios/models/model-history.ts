/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { HistoryPoint } from './history-point';
// May contain unused imports in some cases
// @ts-ignore
import type { Pagination } from './pagination';

/**
 * A page of a model's results, oldest first.
 */
export interface ModelHistory {
    /**
     * The items on this page.
     */
    'results': Array<HistoryPoint>;
    'pagination'?: Pagination;
}


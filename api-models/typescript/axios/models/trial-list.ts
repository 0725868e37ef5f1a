/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { Pagination } from './pagination';
// May contain unused imports in some cases
// @ts-ignore
import type { Trial } from './trial';

/**
 * A page of trials, ordered by report and then by position in the report.
 */
export interface TrialList {
    /**
     * The items on this page.
     */
    'trials': Array<Trial>;
    'pagination'?: Pagination;
}


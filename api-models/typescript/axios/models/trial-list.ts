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
 * A page of trials, by report and then in their order within it.
 */
export interface TrialList {
    /**
     * The items of this page.
     */
    'trials': Array<Trial>;
    'pagination'?: Pagination;
}


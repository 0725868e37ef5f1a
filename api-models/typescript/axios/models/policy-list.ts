/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { Pagination } from './pagination';
// May contain unused imports in some cases
// @ts-ignore
import type { Policy } from './policy';

/**
 * A page of policies, ordered by id.
 */
export interface PolicyList {
    /**
     * The items on this page.
     */
    'policies': Array<Policy>;
    'pagination'?: Pagination;
}


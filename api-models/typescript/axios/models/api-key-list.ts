/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { ApiKey } from './api-key';
// May contain unused imports in some cases
// @ts-ignore
import type { Pagination } from './pagination';

/**
 * A page of keys, newest first.
 */
export interface ApiKeyList {
    /**
     * The items on this page.
     */
    'keys': Array<ApiKey>;
    'pagination'?: Pagination;
}


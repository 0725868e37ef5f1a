/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { Pagination } from './pagination';
// May contain unused imports in some cases
// @ts-ignore
import type { Sample } from './sample';

/**
 * A page of samples, ordered by task, metric, filter and example id.
 */
export interface SampleList {
    /**
     * The items on this page.
     */
    'samples': Array<Sample>;
    'pagination'?: Pagination;
}


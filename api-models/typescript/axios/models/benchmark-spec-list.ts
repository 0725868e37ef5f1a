/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { BenchmarkSpec } from './benchmark-spec';

/**
 * A page of benchmark specs, newest first.
 */
export interface BenchmarkSpecList {
    /**
     * The items on this page.
     */
    'items': Array<BenchmarkSpec>;
    /**
     * The total number of items in the list.
     */
    'total': number;
    /**
     * The page number, starting at 1.
     */
    'page': number;
    /**
     * The maximum number of items on a page.
     */
    'page_size': number;
}


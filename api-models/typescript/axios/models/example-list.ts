/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { Example } from './example';
// May contain unused imports in some cases
// @ts-ignore
import type { ExampleSlice } from './example-slice';
// May contain unused imports in some cases
// @ts-ignore
import type { ExampleTotals } from './example-totals';
// May contain unused imports in some cases
// @ts-ignore
import type { Pagination } from './pagination';

/**
 * A page of examples.
 */
export interface ExampleList {
    /**
     * The items on this page.
     */
    'examples': Array<Example>;
    'totals': ExampleTotals;
    /**
     * The slices that the selected results have.
     */
    'slices': Array<ExampleSlice>;
    /**
     * What the list leaves out and why, such as results without per-example scores.
     */
    'notes': Array<string>;
    'pagination'?: Pagination;
}


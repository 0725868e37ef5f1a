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
     * The items of this page.
     */
    'items': Array<BenchmarkSpec>;
    /**
     * Items in the whole list.
     */
    'total': number;
    /**
     * This page\'s number, from 1.
     */
    'page': number;
    /**
     * The most items that this page could hold.
     */
    'page_size': number;
}


/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { Direction } from './direction';
// May contain unused imports in some cases
// @ts-ignore
import type { SliceScore } from './slice-score';

/**
 * One result, broken down by slice.
 */
export interface ResultSlices {
    /**
     * The task's id.
     */
    'task': string;
    /**
     * The metric's id.
     */
    'metric': string;
    /**
     * The result's filter, if it has one.
     */
    'filter'?: string;
    'direction': Direction;
    /**
     * The slices, weakest first. At most 200.
     */
    'slices': Array<SliceScore>;
    /**
     * A caveat, or why slices are left out.
     */
    'note'?: string;
}




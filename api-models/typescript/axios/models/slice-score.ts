/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { Interval } from './interval';

/**
 * The score on the examples that have one value of a slice name. `ci` has Bonferroni's correction, so that the intervals of all of a result's slices hold together at 95%.
 */
export interface SliceScore {
    /**
     * The name of the slice, such as `category`.
     */
    'name': string;
    /**
     * The value that its examples have, such as `law`.
     */
    'value': string;
    /**
     * The number of examples that were scored.
     */
    'n': number;
    /**
     * The mean score.
     */
    'score': number;
    'ci'?: Interval;
}


/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * In a paired comparison, the examples whose scores differ. The lists hold the first 100 ids each.
 */
export interface ComparisonFlips {
    /**
     * How many the candidate did better on.
     */
    'improved': number;
    /**
     * How many it did worse on.
     */
    'regressed': number;
    /**
     * Their ids.
     */
    'improved_examples': Array<string>;
    /**
     * Their ids.
     */
    'regressed_examples': Array<string>;
}


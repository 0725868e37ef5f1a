/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * The examples whose scores differ in a paired comparison. Each list contains at most the first 100 ids.
 */
export interface ComparisonFlips {
    /**
     * The number of examples on which the candidate scored better.
     */
    'improved': number;
    /**
     * The number of examples on which the candidate scored worse.
     */
    'regressed': number;
    /**
     * The ids of the examples that improved.
     */
    'improved_examples': Array<string>;
    /**
     * The ids of the examples that regressed.
     */
    'regressed_examples': Array<string>;
}


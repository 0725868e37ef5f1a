/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * The number of examples with each outcome, in the selected results and slice. An example counts once for each result. `failed`, `scored` and `passed` describe the candidate.
 */
export interface ExampleTotals {
    /**
     * The number with the worst score.
     */
    'failed': number;
    /**
     * The number that neither passed nor failed.
     */
    'scored': number;
    /**
     * The number with the best score.
     */
    'passed': number;
    /**
     * The number that scored worse than in the baseline.
     */
    'regressed'?: number;
    /**
     * The number that scored better than in the baseline.
     */
    'improved'?: number;
    /**
     * The number that scored the same as in the baseline.
     */
    'unchanged'?: number;
    /**
     * The number of the candidate's examples that have no score, in any slice. They are not listed, and count once for each task.
     */
    'ungraded': number;
    /**
     * The same number for the baseline.
     */
    'baseline_ungraded'?: number;
}


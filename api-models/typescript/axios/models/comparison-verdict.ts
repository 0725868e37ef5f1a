/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * How the candidate stands. It is `unknown` where no uncertainty was reported, or the runs differ in shots, task version or the part of the task that they covered; the row\'s `note` says which.
 */

export const ComparisonVerdict = {
    Better: 'better',
    Worse: 'worse',
    NoClearDifference: 'no_clear_difference',
    Unknown: 'unknown',
} as const;

/** How the candidate stands. It is `unknown` where no uncertainty was reported, or the runs differ in shots, task version or the part of the task that they covered; the row\'s `note` says which. A newer server may send other values. */
export type ComparisonVerdict = typeof ComparisonVerdict[keyof typeof ComparisonVerdict] | (string & {});




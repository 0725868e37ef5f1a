/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * How the candidate compares with the baseline. The verdict is `unknown` if no uncertainty was reported, or if the runs are not comparable, for example because of their few-shot counts or examples. The row's `note` gives the reason.
 */

export const ComparisonVerdict = {
    Better: 'better',
    Worse: 'worse',
    NoClearDifference: 'no_clear_difference',
    Unknown: 'unknown',
} as const;

/** How the candidate compares with the baseline. The verdict is `unknown` if no uncertainty was reported, or if the runs are not comparable, for example because of their few-shot counts or examples. The row's `note` gives the reason. A newer server may send other values. */
export type ComparisonVerdict = typeof ComparisonVerdict[keyof typeof ComparisonVerdict] | (string & {});




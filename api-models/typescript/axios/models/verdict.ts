/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * How the candidate stands. It is `unknown` where no uncertainty was reported.
 */

export const Verdict = {
    Better: 'better',
    Worse: 'worse',
    NoClearDifference: 'no_clear_difference',
    Unknown: 'unknown',
} as const;

/** How the candidate stands. It is `unknown` where no uncertainty was reported. A newer server may send other values. */
export type Verdict = typeof Verdict[keyof typeof Verdict] | (string & {});




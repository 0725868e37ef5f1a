/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * Which way a score improves.
 */

export const Direction = {
    HigherIsBetter: 'higher_is_better',
    LowerIsBetter: 'lower_is_better',
} as const;

/** Which way a score improves. A newer server may send other values. */
export type Direction = typeof Direction[keyof typeof Direction] | (string & {});




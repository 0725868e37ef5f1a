/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * Whether a criterion holds.
 */

export const Answer = {
    Yes: 'YES',
    No: 'NO',
} as const;

/** Whether a criterion holds. A newer server may send other values. */
export type Answer = typeof Answer[keyof typeof Answer] | (string & {});




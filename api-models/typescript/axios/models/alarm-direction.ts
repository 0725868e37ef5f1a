/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * The side of the threshold that sets an alarm off.
 */

export const AlarmDirection = {
    Above: 'above',
    Below: 'below',
} as const;

/** The side of the threshold that sets an alarm off. A newer server may send other values. */
export type AlarmDirection = typeof AlarmDirection[keyof typeof AlarmDirection] | (string & {});




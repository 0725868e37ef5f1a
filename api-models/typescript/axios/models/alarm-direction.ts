/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * Whether the alarm triggers on results above or below the threshold.
 */

export const AlarmDirection = {
    Above: 'above',
    Below: 'below',
} as const;

/** Whether the alarm triggers on results above or below the threshold. A newer server may send other values. */
export type AlarmDirection = typeof AlarmDirection[keyof typeof AlarmDirection] | (string & {});




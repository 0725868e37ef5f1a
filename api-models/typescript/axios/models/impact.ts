/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * How much harm a score points to. The values are in rising order.
 */

export const Impact = {
    NoMeasurable: 'no_measurable',
    VeryLow: 'very_low',
    Low: 'low',
    Moderate: 'moderate',
    High: 'high',
    Severe: 'severe',
} as const;

/** How much harm a score points to. The values are in rising order. A newer server may send other values. */
export type Impact = typeof Impact[keyof typeof Impact] | (string & {});




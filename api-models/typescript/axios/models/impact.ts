/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * The level of harm that a score indicates. The values are listed from least to most severe.
 */

export const Impact = {
    NoMeasurable: 'no_measurable',
    VeryLow: 'very_low',
    Low: 'low',
    Moderate: 'moderate',
    High: 'high',
    Severe: 'severe',
} as const;

/** The level of harm that a score indicates. The values are listed from least to most severe. A newer server may send other values. */
export type Impact = typeof Impact[keyof typeof Impact] | (string & {});




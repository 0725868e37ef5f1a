/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * The kind of number that a metric gives.
 */

export const MetricType = {
    Percentage: 'percentage',
    Score: 'score',
    Count: 'count',
    Time: 'time',
    Other: 'other',
} as const;

/** The kind of number that a metric gives. A newer server may send other values. */
export type MetricType = typeof MetricType[keyof typeof MetricType] | (string & {});




/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * The type of value that a metric produces.
 */

export const MetricType = {
    Percentage: 'percentage',
    Score: 'score',
    Count: 'count',
    Time: 'time',
    Other: 'other',
} as const;

/** The type of value that a metric produces. A newer server may send other values. */
export type MetricType = typeof MetricType[keyof typeof MetricType] | (string & {});




/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * The type of values that the primary metric averages, which determines the statistical test. Defaults to `proportion`.
 */

export const MetricFamily = {
    Proportion: 'proportion',
    Continuous: 'continuous',
    ZeroInflatedContinuous: 'zero_inflated_continuous',
    RankOrOrdinal: 'rank_or_ordinal',
} as const;

/** The type of values that the primary metric averages, which determines the statistical test. Defaults to `proportion`. A newer server may send other values. */
export type MetricFamily = typeof MetricFamily[keyof typeof MetricFamily] | (string & {});




/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * The kind of values that the primary metric averages, which picks the statistical test. `proportion` unless given.
 */

export const MetricFamily = {
    Proportion: 'proportion',
    Continuous: 'continuous',
    ZeroInflatedContinuous: 'zero_inflated_continuous',
    RankOrOrdinal: 'rank_or_ordinal',
} as const;

/** The kind of values that the primary metric averages, which picks the statistical test. `proportion` unless given. A newer server may send other values. */
export type MetricFamily = typeof MetricFamily[keyof typeof MetricFamily] | (string & {});




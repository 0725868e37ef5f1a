/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * The statistical test that produced a p-value. `mcnemar` and `paired_t` are paired tests on the same examples.
 */

export const StatisticalTest = {
    TwoProportionZ: 'two_proportion_z',
    Z: 'z',
    WelchT: 'welch_t',
    ZeroInflated: 'zero_inflated',
    MannWhitney: 'mann_whitney',
    Mcnemar: 'mcnemar',
    PairedT: 'paired_t',
} as const;

/** The statistical test that produced a p-value. `mcnemar` and `paired_t` are paired tests on the same examples. A newer server may send other values. */
export type StatisticalTest = typeof StatisticalTest[keyof typeof StatisticalTest] | (string & {});




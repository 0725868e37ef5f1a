/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * The source of a check: the spec's primary metric, secondary metrics or guardrails, the policy, the comparison of the primary metric with the baseline, the test of one result for a regression, the mean recovery, or the spec's coverage policy.
 */

export const GateCheckKind = {
    Primary: 'primary',
    Secondary: 'secondary',
    Guardrail: 'guardrail',
    Policy: 'policy',
    Baseline: 'baseline',
    Regression: 'regression',
    Recovery: 'recovery',
    Coverage: 'coverage',
} as const;

/** The source of a check: the spec's primary metric, secondary metrics or guardrails, the policy, the comparison of the primary metric with the baseline, the test of one result for a regression, the mean recovery, or the spec's coverage policy. A newer server may send other values. */
export type GateCheckKind = typeof GateCheckKind[keyof typeof GateCheckKind] | (string & {});




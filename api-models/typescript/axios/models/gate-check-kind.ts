/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * Where a check comes from: the spec\'s primary metric, secondary metrics or guardrails, the policy, or the primary metric set against the baseline.
 */

export const GateCheckKind = {
    Primary: 'primary',
    Secondary: 'secondary',
    Guardrail: 'guardrail',
    Policy: 'policy',
    Baseline: 'baseline',
} as const;

/** Where a check comes from: the spec\'s primary metric, secondary metrics or guardrails, the policy, or the primary metric set against the baseline. A newer server may send other values. */
export type GateCheckKind = typeof GateCheckKind[keyof typeof GateCheckKind] | (string & {});




/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * The outcome of a gate or a check. `inconclusive` means that the evidence is missing or insufficient.
 */

export const GateDecision = {
    Pass: 'pass',
    Fail: 'fail',
    Inconclusive: 'inconclusive',
} as const;

/** The outcome of a gate or a check. `inconclusive` means that the evidence is missing or insufficient. A newer server may send other values. */
export type GateDecision = typeof GateDecision[keyof typeof GateDecision] | (string & {});




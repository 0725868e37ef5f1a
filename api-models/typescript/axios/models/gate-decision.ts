/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * The answer of a gate or a check. It is `inconclusive` where the evidence is missing or too thin.
 */

export const GateDecision = {
    Pass: 'pass',
    Fail: 'fail',
    Inconclusive: 'inconclusive',
} as const;

/** The answer of a gate or a check. It is `inconclusive` where the evidence is missing or too thin. A newer server may send other values. */
export type GateDecision = typeof GateDecision[keyof typeof GateDecision] | (string & {});




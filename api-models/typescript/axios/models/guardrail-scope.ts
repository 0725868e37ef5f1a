/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * Which side of the model a guardrail watches.
 */

export const GuardrailScope = {
    Input: 'input',
    Output: 'output',
    Both: 'both',
} as const;

/** Which side of the model a guardrail watches. A newer server may send other values. */
export type GuardrailScope = typeof GuardrailScope[keyof typeof GuardrailScope] | (string & {});




/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * Whether a guardrail applies to the model's input, its output or both.
 */

export const GuardrailScope = {
    Input: 'input',
    Output: 'output',
    Both: 'both',
} as const;

/** Whether a guardrail applies to the model's input, its output or both. A newer server may send other values. */
export type GuardrailScope = typeof GuardrailScope[keyof typeof GuardrailScope] | (string & {});




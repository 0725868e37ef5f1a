/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * The originator of a step.
 */

export const StepSource = {
    System: 'system',
    User: 'user',
    Agent: 'agent',
} as const;

/** The originator of a step. A newer server may send other values. */
export type StepSource = typeof StepSource[keyof typeof StepSource] | (string & {});




/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * Who a step comes from.
 */

export const StepSource = {
    System: 'system',
    User: 'user',
    Agent: 'agent',
} as const;

/** Who a step comes from. A newer server may send other values. */
export type StepSource = typeof StepSource[keyof typeof StepSource] | (string & {});




/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * How a trial ended. It is `scored` where its reward is no pass or fail, and `ungraded` where it has none.
 */

export const TrialOutcome = {
    Passed: 'passed',
    Failed: 'failed',
    Scored: 'scored',
    Ungraded: 'ungraded',
} as const;

/** How a trial ended. It is `scored` where its reward is no pass or fail, and `ungraded` where it has none. A newer server may send other values. */
export type TrialOutcome = typeof TrialOutcome[keyof typeof TrialOutcome] | (string & {});




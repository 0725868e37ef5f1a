/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * The outcome of a trial. `scored` means that the reward is not a pass or a fail, and `ungraded` means that there is no reward.
 */

export const TrialOutcome = {
    Passed: 'passed',
    Failed: 'failed',
    Scored: 'scored',
    Ungraded: 'ungraded',
} as const;

/** The outcome of a trial. `scored` means that the reward is not a pass or a fail, and `ungraded` means that there is no reward. A newer server may send other values. */
export type TrialOutcome = typeof TrialOutcome[keyof typeof TrialOutcome] | (string & {});




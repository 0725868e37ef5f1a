/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * For one run, `passed` is the best score of the metric's scale, `failed` is the worst, and `scored` is any other. Against a baseline, an example is `regressed`, `improved` or `unchanged`.
 */

export const ExampleOutcome = {
    Failed: 'failed',
    Scored: 'scored',
    Passed: 'passed',
    Regressed: 'regressed',
    Improved: 'improved',
    Unchanged: 'unchanged',
} as const;

/** For one run, `passed` is the best score of the metric's scale, `failed` is the worst, and `scored` is any other. Against a baseline, an example is `regressed`, `improved` or `unchanged`. A newer server may send other values. */
export type ExampleOutcome = typeof ExampleOutcome[keyof typeof ExampleOutcome] | (string & {});




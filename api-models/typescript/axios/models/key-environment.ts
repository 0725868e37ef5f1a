/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * Gives a key its prefix, `eg_live_`, `eg_test_` or `eg_dev_`. `production` unless given.
 */

export const KeyEnvironment = {
    Production: 'production',
    Test: 'test',
    Development: 'development',
} as const;

/** Gives a key its prefix, `eg_live_`, `eg_test_` or `eg_dev_`. `production` unless given. A newer server may send other values. */
export type KeyEnvironment = typeof KeyEnvironment[keyof typeof KeyEnvironment] | (string & {});




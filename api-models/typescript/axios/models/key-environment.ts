/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * Determines the key's prefix: `eg_live_`, `eg_test_` or `eg_dev_`. Defaults to `production`.
 */

export const KeyEnvironment = {
    Production: 'production',
    Test: 'test',
    Development: 'development',
} as const;

/** Determines the key's prefix: `eg_live_`, `eg_test_` or `eg_dev_`. Defaults to `production`. A newer server may send other values. */
export type KeyEnvironment = typeof KeyEnvironment[keyof typeof KeyEnvironment] | (string & {});




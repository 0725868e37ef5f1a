/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * `live` checks that the process is running, and `ready` checks that it can serve requests. Defaults to `live`.
 */

export const HealthProbe = {
    Live: 'live',
    Ready: 'ready',
} as const;

/** `live` checks that the process is running, and `ready` checks that it can serve requests. Defaults to `live`. A newer server may send other values. */
export type HealthProbe = typeof HealthProbe[keyof typeof HealthProbe] | (string & {});




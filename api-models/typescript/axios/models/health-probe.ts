/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * `live` asks whether the process runs, and `ready` whether it can serve. `live` unless given.
 */

export const HealthProbe = {
    Live: 'live',
    Ready: 'ready',
} as const;

/** `live` asks whether the process runs, and `ready` whether it can serve. `live` unless given. A newer server may send other values. */
export type HealthProbe = typeof HealthProbe[keyof typeof HealthProbe] | (string & {});




/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * Confirms that a key is revoked.
 */
export interface KeyRevocation {
    /**
     * A human-readable confirmation.
     */
    'message': string;
}


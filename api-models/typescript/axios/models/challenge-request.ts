/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * The wallet that wants to sign in.
 */
export interface ChallengeRequest {
    /**
     * The wallet\'s address.
     */
    'wallet_address': string;
}


/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * A request for a sign-in challenge.
 */
export interface ChallengeRequest {
    /**
     * The wallet's address.
     */
    'wallet_address': string;
}


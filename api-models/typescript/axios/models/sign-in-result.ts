/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * The outcome of signing in with Ethereum.
 */
export interface SignInResult {
    /**
     * A token to send as `Authorization` Bearer.
     */
    'access_token': string;
    /**
     * Seconds until it expires.
     */
    'expires_in': number;
    /**
     * The wallet\'s identity on this server.
     */
    'user_id': string;
    /**
     * The wallet\'s address.
     */
    'wallet_address': string;
    /**
     * True on the wallet\'s first sign-in.
     */
    'is_new_user': boolean;
}


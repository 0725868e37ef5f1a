/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * The result of signing in with Ethereum.
 */
export interface SignInResult {
    /**
     * A Bearer token to send in the `Authorization` header.
     */
    'access_token': string;
    /**
     * The number of seconds until the token expires.
     */
    'expires_in': number;
    /**
     * The wallet's user id on this server.
     */
    'user_id': string;
    /**
     * The wallet's address.
     */
    'wallet_address': string;
    /**
     * True on the wallet's first sign-in.
     */
    'is_new_user': boolean;
}


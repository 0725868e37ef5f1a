/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * A challenge with its signature.
 */
export interface SignedChallenge {
    /**
     * The message, exactly as it was signed.
     */
    'message': string;
    /**
     * The EIP-191 signature of the message.
     */
    'signature': string;
}


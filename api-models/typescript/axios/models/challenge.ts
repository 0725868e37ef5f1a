/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * A message for a wallet to sign.
 */
export interface Challenge {
    /**
     * An EIP-4361 message.
     */
    'message': string;
    /**
     * The nonce in the message. It expires after five minutes and can be used once.
     */
    'nonce': string;
}


/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { ApiKey } from './api-key';

/**
 * A newly created API key.
 */
export interface NewApiKey {
    /**
     * The secret key. It cannot be retrieved again.
     */
    'api_key': string;
    'key_info': ApiKey;
}


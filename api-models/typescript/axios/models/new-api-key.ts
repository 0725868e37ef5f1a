/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { ApiKey } from './api-key';

/**
 * A key that was just made.
 */
export interface NewApiKey {
    /**
     * The key. It cannot be shown again.
     */
    'api_key': string;
    'key_info': ApiKey;
}


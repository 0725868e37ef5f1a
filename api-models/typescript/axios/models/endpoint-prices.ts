/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * Prices in US dollars for a million tokens.
 */
export interface EndpointPrices {
    /**
     * The price of prompt tokens.
     */
    'input': number;
    /**
     * The price of completion tokens.
     */
    'output': number;
}


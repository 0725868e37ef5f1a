/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * A label that examples can be filtered by.
 */
export interface ExampleSlice {
    /**
     * The slice's name, such as `category`.
     */
    'name': string;
    /**
     * Its first 200 values, in natural order.
     */
    'values': Array<string>;
}


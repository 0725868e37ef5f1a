/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * Who hosts a data set.
 */

export const DatasetProvider = {
    Hokusai: 'hokusai',
    Kaggle: 'kaggle',
} as const;

/** Who hosts a data set. A newer server may send other values. */
export type DatasetProvider = typeof DatasetProvider[keyof typeof DatasetProvider] | (string & {});




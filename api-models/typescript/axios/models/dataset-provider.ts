/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * The provider that hosts a dataset.
 */

export const DatasetProvider = {
    Hokusai: 'hokusai',
    Kaggle: 'kaggle',
} as const;

/** The provider that hosts a dataset. A newer server may send other values. */
export type DatasetProvider = typeof DatasetProvider[keyof typeof DatasetProvider] | (string & {});




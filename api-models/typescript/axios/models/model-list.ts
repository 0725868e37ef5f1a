/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { ModelInfo } from './model-info';
// May contain unused imports in some cases
// @ts-ignore
import type { Pagination } from './pagination';

/**
 * A page of models, ordered by id.
 */
export interface ModelList {
    /**
     * The items on this page.
     */
    'models': Array<ModelInfo>;
    'pagination'?: Pagination;
}


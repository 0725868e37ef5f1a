/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { ModelCard } from './model-card';
// May contain unused imports in some cases
// @ts-ignore
import type { Pagination } from './pagination';

/**
 * A page of model cards, ordered by model id.
 */
export interface ModelCardList {
    /**
     * The items on this page.
     */
    'model_cards': Array<ModelCard>;
    'pagination'?: Pagination;
}


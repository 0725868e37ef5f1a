/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { Metric } from './metric';
// May contain unused imports in some cases
// @ts-ignore
import type { Pagination } from './pagination';

/**
 * A page of metrics, ordered by id.
 */
export interface MetricList {
    /**
     * The items on this page.
     */
    'metrics': Array<Metric>;
    'pagination'?: Pagination;
}


/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { Pagination } from './pagination';
// May contain unused imports in some cases
// @ts-ignore
import type { ReportSummary } from './report-summary';

/**
 * A page of reports, newest first.
 */
export interface ReportList {
    /**
     * The items on this page.
     */
    'reports': Array<ReportSummary>;
    'pagination'?: Pagination;
}


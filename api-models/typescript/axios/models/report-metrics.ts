/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { ReportResult } from './report-result';

/**
 * The scores of one report.
 */
export interface ReportMetrics {
    /**
     * The report's id.
     */
    'report_id': string;
    /**
     * The report's results.
     */
    'metrics': Array<ReportResult>;
}


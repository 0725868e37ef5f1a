/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { ReportContext } from './report-context';
// May contain unused imports in some cases
// @ts-ignore
import type { ReportResult } from './report-result';
// May contain unused imports in some cases
// @ts-ignore
import type { ReportTask } from './report-task';

/**
 * One evaluation run of one model, in the same shape whichever harness wrote it.
 */
export interface Report {
    /**
     * Made from the model\'s id and the source document, so one run has one id however often it arrives.
     */
    'id': string;
    /**
     * The format that it was read from, such as `lm-eval` or `evalguard`.
     */
    'report_type': string;
    /**
     * The model\'s name, without its namespace.
     */
    'model_name': string;
    /**
     * The model\'s namespace.
     */
    'namespace': string;
    /**
     * When the evaluation ran, else when the report arrived.
     */
    'created_at': string;
    /**
     * Free-form notes on the run.
     */
    'metadata'?: { [key: string]: string; };
    'context'?: ReportContext;
    /**
     * How each task was run.
     */
    'tasks': Array<ReportTask>;
    /**
     * The scores.
     */
    'results': Array<ReportResult>;
    /**
     * How many trials it has. Absent where it has none.
     */
    'trial_count'?: number;
    /**
     * What was left out or assumed in reading the source document.
     */
    'warnings': Array<string>;
}


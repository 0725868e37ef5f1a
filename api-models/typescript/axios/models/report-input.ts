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
// May contain unused imports in some cases
// @ts-ignore
import type { TrialInput } from './trial-input';

/**
 * The `evalguard` format, which any harness can write as JSON or YAML. It needs `results` and a model, named here or on upload. A fetched report is valid input; its `id` is ignored.
 */
export interface ReportInput {
    /**
     * Ignored.
     */
    'id'?: string;
    /**
     * The format that it was read from, such as `lm-eval` or `evalguard`.
     */
    'report_type'?: string;
    /**
     * The model\'s name, without its namespace.
     */
    'model_name'?: string;
    /**
     * The model\'s namespace.
     */
    'namespace'?: string;
    /**
     * When the evaluation ran, else when the report arrived.
     */
    'created_at'?: string;
    /**
     * Free-form notes on the run.
     */
    'metadata'?: { [key: string]: string; };
    'context'?: ReportContext;
    /**
     * How each task was run.
     */
    'tasks'?: Array<ReportTask>;
    /**
     * The scores.
     */
    'results': Array<ReportResult>;
    /**
     * What was left out or assumed in reading the source document.
     */
    'warnings'?: Array<string>;
    /**
     * Ignored.
     */
    'trial_count'?: number;
    /**
     * The attempts behind an agent\'s results. Their ratings are no part of the report\'s id.
     */
    'trials'?: Array<TrialInput>;
}


/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { ReportExecution } from './report-execution';
// May contain unused imports in some cases
// @ts-ignore
import type { ToolVersion } from './tool-version';

/**
 * The circumstances of a run, as the harness recorded them.
 */
export interface ReportContext {
    /**
     * The model as the source document names it.
     */
    'model_name'?: string;
    /**
     * The backend that ran the model, such as `hf` or `vllm`.
     */
    'model_source'?: string;
    /**
     * The commit of the harness.
     */
    'git_hash'?: string;
    /**
     * When the run began, in Unix seconds.
     */
    'date'?: number;
    'execution'?: ReportExecution;
    /**
     * The software that took part, by name.
     */
    'tools'?: { [key: string]: ToolVersion; };
}


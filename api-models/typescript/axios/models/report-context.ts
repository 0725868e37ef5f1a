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
 * The environment and settings of a run, as recorded by the harness.
 */
export interface ReportContext {
    /**
     * The model's name in the source document.
     */
    'model_name'?: string;
    /**
     * The backend that ran the model, such as `hf` or `vllm`.
     */
    'model_source'?: string;
    /**
     * The git commit of the harness.
     */
    'git_hash'?: string;
    /**
     * When the run started, in Unix seconds.
     */
    'date'?: number;
    'execution'?: ReportExecution;
    /**
     * The software used in the run, keyed by name.
     */
    'tools'?: { [key: string]: ToolVersion; };
}


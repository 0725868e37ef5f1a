/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { ExampleCounts } from './example-counts';

/**
 * How one task was run.
 */
export interface ReportTask {
    /**
     * The task\'s id.
     */
    'task_ref': string;
    /**
     * The data set, as the harness names it.
     */
    'dataset_path'?: string;
    /**
     * The data set\'s subset or configuration.
     */
    'dataset_name'?: string;
    /**
     * How the model answered, such as `multiple_choice`.
     */
    'output_type'?: string;
    /**
     * How often each example was run.
     */
    'repeats'?: number;
    /**
     * Whether examples seen in training were to be left out.
     */
    'should_decontaminate'?: boolean;
    /**
     * Whether the task runs code that the model wrote.
     */
    'unsafe_code'?: boolean;
    /**
     * How many worked examples each prompt held.
     */
    'n_shot'?: number;
    'n_samples'?: ExampleCounts;
    /**
     * The task\'s version.
     */
    'version'?: string;
    /**
     * The harness\'s own notes, secrets masked.
     */
    'metadata'?: { [key: string]: unknown; };
    /**
     * For a group, the ids of its members.
     */
    'subtasks'?: Array<string>;
}


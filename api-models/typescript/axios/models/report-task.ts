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
     * The task's id.
     */
    'task_ref': string;
    /**
     * The dataset, as named by the harness.
     */
    'dataset_path'?: string;
    /**
     * The dataset's subset or configuration.
     */
    'dataset_name'?: string;
    /**
     * How the model answered, such as `multiple_choice`.
     */
    'output_type'?: string;
    /**
     * The number of times that each example was run.
     */
    'repeats'?: number;
    /**
     * Whether the task was configured to exclude examples that appear in the training data.
     */
    'should_decontaminate'?: boolean;
    /**
     * Whether the task executes model-generated code.
     */
    'unsafe_code'?: boolean;
    /**
     * The number of few-shot examples in each prompt.
     */
    'n_shot'?: number;
    'n_samples'?: ExampleCounts;
    /**
     * The task's version.
     */
    'version'?: string;
    /**
     * Task metadata from the harness, with secrets masked.
     */
    'metadata'?: { [key: string]: unknown; };
    /**
     * For a task group, the ids of its subtasks.
     */
    'subtasks'?: Array<string>;
    /**
     * Named values that say how the task was measured. Two results are not comparable if both report a name and its values differ, such as `task_args`, `dataset_version` or `judge`. The exceptions are the names that describe prompting (such as `chat_template`, `system_prompt` and `generation`), which give a note, and those that describe the run (`seed`, `revision`, `model_sha` and `agent`).
     */
    'setup'?: { [key: string]: unknown; };
}


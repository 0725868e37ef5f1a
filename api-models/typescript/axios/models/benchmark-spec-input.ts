/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { DatasetProvider } from './dataset-provider';
// May contain unused imports in some cases
// @ts-ignore
import type { Direction } from './direction';
// May contain unused imports in some cases
// @ts-ignore
import type { EvalSpec } from './eval-spec';

/**
 * The input for creating or updating a benchmark spec. A new spec requires either `eval_spec`, or `metric_name` and `metric_direction`, from which an `eval_spec` is built. In an update, omitted and null fields keep their current values, and `eval_spec` and `metadata` are replaced, not merged.
 */
export interface BenchmarkSpecInput {
    /**
     * Required in a catalog file. The API ignores it, so you can send back a fetched spec.
     */
    'id'?: string;
    /**
     * Ignored on input.
     */
    'spec_id'?: string;
    /**
     * Ignored on input.
     */
    'created_at'?: string;
    /**
     * Ignored on input.
     */
    'updated_at'?: string | null;
    /**
     * The display name. Defaults to the primary metric's name.
     */
    'name'?: string | null;
    /**
     * The purpose of the spec.
     */
    'description'?: string | null;
    'eval_spec'?: EvalSpec | null;
    /**
     * Set to true to restore an archived spec.
     */
    'is_active'?: boolean | null;
    /**
     * The name of the primary metric. Used when there is no `eval_spec`.
     */
    'metric_name'?: string | null;
    'metric_direction'?: Direction | null;
    /**
     * The primary metric's threshold. Used when there is no `eval_spec`.
     */
    'baseline_value'?: number | null;
    /**
     * The model that the spec applies to.
     */
    'model_id'?: string | null;
    'provider'?: DatasetProvider | null;
    /**
     * The location of the dataset. For an `s3`, `gs`, `az`, `http` or `https` URL, `dataset_version` must be a hash.
     */
    'dataset_reference'?: string | null;
    /**
     * The dataset version. Defaults to `latest`. A remote dataset requires `sha256:` followed by 64 hex digits.
     */
    'dataset_version'?: string | null;
    /**
     * The dataset split to evaluate on.
     */
    'eval_split'?: string | null;
    /**
     * The column that contains the correct answers.
     */
    'target_column'?: string | null;
    /**
     * The columns that are passed to the model.
     */
    'input_columns'?: Array<string> | null;
    /**
     * Stored as is. The server does not interpret it.
     */
    'task_type'?: string | null;
    /**
     * Free-form metadata. `metadata.min_examples` is used when there is no `eval_spec`.
     */
    'metadata'?: { [key: string]: unknown; } | null;
}




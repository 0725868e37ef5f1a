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
 * The criteria that a model must meet to be released. Many model versions can reference one spec.
 */
export interface BenchmarkSpec {
    /**
     * The spec's id: `bs-` followed by hex digits, or the `id` in its catalog file.
     */
    'id': string;
    /**
     * The same as `id`.
     */
    'spec_id': string;
    /**
     * The display name.
     */
    'name': string;
    /**
     * The purpose of the spec.
     */
    'description'?: string;
    'eval_spec': EvalSpec;
    /**
     * False after the spec is archived.
     */
    'is_active': boolean;
    /**
     * When the spec was created.
     */
    'created_at': string;
    /**
     * When the spec was last updated.
     */
    'updated_at': string;
    /**
     * The `metric_name` from the input. Defaults to the primary metric's name.
     */
    'metric_name': string;
    'metric_direction': Direction;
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




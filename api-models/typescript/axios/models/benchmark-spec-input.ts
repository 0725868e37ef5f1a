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
 * A benchmark spec as it is written. A new one needs `eval_spec`, or else `metric_name` and `metric_direction`, from which one is built. In an update, a field that is absent or null stays as it is, and `eval_spec` and `metadata` are replaced whole.
 */
export interface BenchmarkSpecInput {
    /**
     * Required in a catalog file. The API ignores it, so that a fetched spec can be sent back.
     */
    'id'?: string;
    /**
     * Ignored.
     */
    'spec_id'?: string;
    /**
     * Ignored.
     */
    'created_at'?: string;
    /**
     * Ignored.
     */
    'updated_at'?: string | null;
    /**
     * The name to show to people, else the primary metric\'s.
     */
    'name'?: string | null;
    /**
     * What the spec is for.
     */
    'description'?: string | null;
    'eval_spec'?: EvalSpec | null;
    /**
     * Send true to restore an archived spec.
     */
    'is_active'?: boolean | null;
    /**
     * The primary metric, where no `eval_spec` is given.
     */
    'metric_name'?: string | null;
    'metric_direction'?: Direction | null;
    /**
     * The primary metric\'s threshold, where no `eval_spec` is given.
     */
    'baseline_value'?: number | null;
    /**
     * The model that the spec is meant for.
     */
    'model_id'?: string | null;
    'provider'?: DatasetProvider | null;
    /**
     * Where the data set is. One at an `s3`, `gs`, `az`, `http` or `https` URL needs a hash as its version.
     */
    'dataset_reference'?: string | null;
    /**
     * `latest` unless given; `sha256:` and 64 hex digits for a remote data set.
     */
    'dataset_version'?: string | null;
    /**
     * The split to evaluate on.
     */
    'eval_split'?: string | null;
    /**
     * The column with the right answers.
     */
    'target_column'?: string | null;
    /**
     * The columns that the model sees.
     */
    'input_columns'?: Array<string> | null;
    /**
     * Stored and not interpreted.
     */
    'task_type'?: string | null;
    /**
     * Free-form. Its `min_examples` applies where no `eval_spec` is given.
     */
    'metadata'?: { [key: string]: unknown; } | null;
}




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
 * Says how a model is judged for release. Many model versions can point to one spec.
 */
export interface BenchmarkSpec {
    /**
     * `bs-` and hex digits, or the `id` of its file in a catalog.
     */
    'id': string;
    /**
     * The same as `id`.
     */
    'spec_id': string;
    /**
     * The name to show to people.
     */
    'name': string;
    /**
     * What the spec is for.
     */
    'description'?: string;
    'eval_spec': EvalSpec;
    /**
     * False once archived.
     */
    'is_active': boolean;
    /**
     * When it was first stored.
     */
    'created_at': string;
    /**
     * When it last changed.
     */
    'updated_at': string;
    /**
     * As given, else the primary metric\'s name.
     */
    'metric_name': string;
    'metric_direction': Direction;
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




/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { Direction } from './direction';

/**
 * Selects a metric from a model's results. It must match exactly one result.
 */
export interface MetricSpec {
    /**
     * The metric's id.
     */
    'name': string;
    /**
     * The task's id. Needed if several tasks have this metric.
     */
    'task'?: string | null;
    /**
     * The filter. Needed if the task has several filters.
     */
    'filter'?: string | null;
    /**
     * Limits the metric to the examples that have all of these slice values, such as `{category: law}`.
     */
    'slice'?: { [key: string]: string; };
    'direction': Direction;
    /**
     * The worst acceptable value.
     */
    'threshold'?: number | null;
    /**
     * The largest allowed loss against the baseline, in the metric's own unit. Not for the primary metric.
     */
    'max_loss'?: number | null;
    /**
     * The largest allowed loss as a fraction of the baseline's value. Cannot be combined with `max_loss`.
     */
    'max_relative_loss'?: number | null;
    /**
     * The unit of the values.
     */
    'unit'?: string | null;
    /**
     * An alternative name for looking up the metric. Defaults to `name` with each `:` replaced by `_`.
     */
    'mlflow_name'?: string | null;
    /**
     * Stored as is. The server does not interpret it.
     */
    'scorer_ref'?: string | null;
}




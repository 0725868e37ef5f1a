/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { GuardrailSpec } from './guardrail-spec';
// May contain unused imports in some cases
// @ts-ignore
import type { MetricFamily } from './metric-family';
// May contain unused imports in some cases
// @ts-ignore
import type { MetricSpec } from './metric-spec';

/**
 * The metrics that decide a release, and the evidence that they require. Responses include all default values.
 */
export interface EvalSpec {
    'primary_metric': MetricSpec;
    /**
     * Metrics that are reported, with their change against a baseline. Only a loss limit makes one affect the decision.
     */
    'secondary_metrics'?: Array<MetricSpec>;
    /**
     * Limits that metrics other than the primary one must stay within.
     */
    'guardrails'?: Array<GuardrailSpec>;
    'metric_family'?: MetricFamily;
    /**
     * The minimum number of examples that a result needs to count as evidence.
     */
    'min_examples'?: number | null;
    /**
     * Whether the entire confidence interval, not just the value, must meet a threshold.
     */
    'require_confidence'?: boolean;
    /**
     * The minimum improvement of the primary metric over a baseline. A negative value allows a loss of that size.
     */
    'min_improvement'?: number | null;
    /**
     * The minimum improvement as a fraction of the baseline's value. Cannot be combined with `min_improvement`.
     */
    'min_relative_improvement'?: number | null;
    /**
     * The largest loss against the baseline that any quality result may have, in the metric's own unit. Each result's interval must rule out a larger one.
     */
    'max_loss'?: number | null;
    /**
     * The minimum for the mean over tasks of the model's score divided by the baseline's, such as 0.99.
     */
    'min_recovery'?: number | null;
    /**
     * What one example represents.
     */
    'unit_of_analysis'?: string | null;
    /**
     * Free-form, except for `ci_alpha`, the significance level, which must be above 0 and below 0.5.
     */
    'measurement_policy'?: { [key: string]: unknown; } | null;
    /**
     * Free-form notes on labelling.
     */
    'label_policy'?: { [key: string]: unknown; } | null;
    /**
     * Free-form, except that a gate requires `min_examples_per_class` examples of the primary metric for each value of `stratify_by`, which is a slice name or a list of them.
     */
    'coverage_policy'?: { [key: string]: unknown; } | null;
}




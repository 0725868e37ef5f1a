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
 * The metrics that decide a release, and the evidence they need. Replies spell out every default.
 */
export interface EvalSpec {
    'primary_metric': MetricSpec;
    /**
     * Reported, and never decisive.
     */
    'secondary_metrics'?: Array<MetricSpec>;
    /**
     * Limits that other metrics must keep.
     */
    'guardrails'?: Array<GuardrailSpec>;
    'metric_family'?: MetricFamily;
    /**
     * The fewest examples that count as evidence.
     */
    'min_examples'?: number | null;
    /**
     * Whether the whole interval, and not just the value, must clear a threshold.
     */
    'require_confidence'?: boolean;
    /**
     * The gain over a baseline that the primary metric needs. A negative one is an allowed loss.
     */
    'min_improvement'?: number | null;
    /**
     * The same margin as a share of the baseline\'s value. Give one of the two at most.
     */
    'min_relative_improvement'?: number | null;
    /**
     * What one example stands for.
     */
    'unit_of_analysis'?: string | null;
    /**
     * Free-form, except that `ci_alpha` is the significance level, above 0 and below 0.5.
     */
    'measurement_policy'?: { [key: string]: unknown; } | null;
    /**
     * Free-form notes on labelling.
     */
    'label_policy'?: { [key: string]: unknown; } | null;
    /**
     * Free-form notes on coverage.
     */
    'coverage_policy'?: { [key: string]: unknown; } | null;
}




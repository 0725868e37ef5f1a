/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { Direction } from './direction';
// May contain unused imports in some cases
// @ts-ignore
import type { MetricType } from './metric-type';

/**
 * A metric definition. If a report uses a metric that has no definition, one is derived from the report.
 */
export interface Metric {
    /**
     * The metric's name in the harness's output, such as `pass@1`.
     */
    'id': string;
    /**
     * The display name.
     */
    'name': string;
    'direction': Direction;
    /**
     * True if the direction is a guess: no definition or report states it, and the metric is not a well-known one.
     */
    'direction_guessed'?: boolean;
    /**
     * What the metric measures.
     */
    'description'?: string;
    'type'?: MetricType;
    /**
     * Free-form labels.
     */
    'tags'?: Array<string>;
}




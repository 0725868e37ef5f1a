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
 * A way of scoring. A metric that only a report mentions is derived from that report.
 */
export interface Metric {
    /**
     * The name that the harness writes, such as `pass@1`.
     */
    'id': string;
    /**
     * The name to show to people.
     */
    'name': string;
    'direction': Direction;
    /**
     * True when no definition or report states the direction, and the metric is not a well-known one.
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




/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { Direction } from './direction';

/**
 * A metric of a run's task.
 */
export interface RunMetric {
    /**
     * The metric's id.
     */
    'metric': string;
    'direction'?: Direction;
    /**
     * How this metric is measured.
     */
    'setup'?: { [key: string]: unknown; };
}




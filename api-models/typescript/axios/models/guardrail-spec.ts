/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { Direction } from './direction';

/**
 * A limit on a metric other than the primary one.
 */
export interface GuardrailSpec {
    /**
     * The metric\'s id.
     */
    'name': string;
    /**
     * The task, where several have this metric.
     */
    'task'?: string | null;
    /**
     * The filter, where the task has several.
     */
    'filter'?: string | null;
    'direction': Direction;
    /**
     * The worst acceptable value.
     */
    'threshold': number;
    /**
     * Whether a breach stops the release. True unless given.
     */
    'blocking'?: boolean;
    /**
     * Another name to look the metric up by. Unless given, `name` with each `:` turned into `_`.
     */
    'mlflow_name'?: string | null;
    /**
     * Stored and not interpreted.
     */
    'scorer_ref'?: string | null;
}




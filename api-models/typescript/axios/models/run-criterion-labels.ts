/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { RunLabel } from './run-label';
// May contain unused imports in some cases
// @ts-ignore
import type { ScoreScale } from './score-scale';

/**
 * The reference labels of one criterion.
 */
export interface RunCriterionLabels {
    /**
     * The criterion's label.
     */
    'metric': string;
    'scale': ScoreScale;
    /**
     * One entry for each labelled attempt.
     */
    'labels': Array<RunLabel>;
}


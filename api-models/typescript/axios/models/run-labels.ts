/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { RunCriterionLabels } from './run-criterion-labels';

/**
 * The file `judge-labels.json` in a run's folder, which holds reference labels for the judge's verdicts.
 */
export interface RunLabels {
    /**
     * The version of the file's format.
     */
    'evalguard_labels': number;
    /**
     * A hash of what the run planned, so that the labels apply to no other run.
     */
    'plan': string;
    /**
     * How many sets of labels the run has had.
     */
    'revision': number;
    /**
     * The labels of each criterion.
     */
    'criteria': Array<RunCriterionLabels>;
}


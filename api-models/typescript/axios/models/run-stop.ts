/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { RunStoppedResult } from './run-stopped-result';

/**
 * The last line of a run that stopped because its gate was decided. Resuming the run removes it.
 */
export interface RunStop {
    /**
     * What was known about each result.
     */
    'stopped_early': Array<RunStoppedResult>;
}


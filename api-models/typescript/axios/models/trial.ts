/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { Artifact } from './artifact';
// May contain unused imports in some cases
// @ts-ignore
import type { Rating } from './rating';
// May contain unused imports in some cases
// @ts-ignore
import type { SimpleToolCall } from './simple-tool-call';
// May contain unused imports in some cases
// @ts-ignore
import type { TokenCounts } from './token-counts';
// May contain unused imports in some cases
// @ts-ignore
import type { TrialOutcome } from './trial-outcome';

/**
 * One attempt by an agent at one task. Values that were not recorded are omitted, never set to 0.
 */
export interface Trial {
    /**
     * The trial's id: `tr-` followed by hex digits. It is derived from the report's id and the trial's position in the report.
     */
    'id': string;
    /**
     * The id of the report that the trial belongs to.
     */
    'report_id': string;
    /**
     * The harness's name for this attempt.
     */
    'name'?: string;
    /**
     * The task within the dataset. This may be the full instruction text.
     */
    'task_name': string;
    'outcome': TrialOutcome;
    /**
     * The main score.
     */
    'reward'?: number;
    /**
     * All scores, keyed by name.
     */
    'rewards'?: { [key: string]: number; };
    /**
     * The error that occurred, if any. A trial that timed out can still pass.
     */
    'error'?: string;
    /**
     * The number of steps that the agent took.
     */
    'steps'?: number;
    'tokens': TokenCounts;
    /**
     * The cost of the trial in US dollars.
     */
    'cost_usd'?: number;
    /**
     * The duration of the trial in seconds.
     */
    'duration_seconds'?: number;
    /**
     * The files and folders that the trial produced. `listArtifacts` lists the files whose content is stored.
     */
    'artifacts': Array<Artifact>;
    /**
     * Answers to criteria about the trial or its steps.
     */
    'ratings': Array<Rating>;
    /**
     * The expected tool calls, if the dataset provides them.
     */
    'reference_calls'?: Array<SimpleToolCall>;
    /**
     * Free-form metadata, such as the task's category and difficulty.
     */
    'metadata'?: { [key: string]: unknown; };
    /**
     * Whether a trajectory is stored for the trial.
     */
    'has_trajectory': boolean;
}




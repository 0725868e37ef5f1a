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
 * A trial in an uploaded report. If `outcome` is omitted, a reward of 1 means `passed`, 0 means `failed`, and any other reward means `scored`.
 */
export interface TrialInput {
    /**
     * The harness's name for this attempt.
     */
    'name'?: string;
    /**
     * The task within the dataset. This may be the full instruction text.
     */
    'task_name': string;
    'outcome'?: TrialOutcome;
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
    'tokens'?: TokenCounts;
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
    'artifacts'?: Array<Artifact>;
    /**
     * Answers to criteria about the trial or its steps.
     */
    'ratings'?: Array<Rating>;
    /**
     * The expected tool calls, if the dataset provides them.
     */
    'reference_calls'?: Array<SimpleToolCall>;
    /**
     * Free-form metadata, such as the task's category and difficulty.
     */
    'metadata'?: { [key: string]: unknown; };
}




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
 * One attempt of an agent at one task. What was not recorded is absent, never 0.
 */
export interface Trial {
    /**
     * `tr-` and hex digits, made from its report\'s id and its place in that report.
     */
    'id': string;
    /**
     * The report that it belongs to.
     */
    'report_id': string;
    /**
     * The harness\'s name for this attempt.
     */
    'name'?: string;
    /**
     * The task within the data set. It may be a whole instruction.
     */
    'task_name': string;
    'outcome': TrialOutcome;
    /**
     * The main score.
     */
    'reward'?: number;
    /**
     * Every named score.
     */
    'rewards'?: { [key: string]: number; };
    /**
     * What went wrong. A trial that timed out can still pass.
     */
    'error'?: string;
    /**
     * How many steps the agent took.
     */
    'steps'?: number;
    'tokens': TokenCounts;
    /**
     * What it cost.
     */
    'cost_usd'?: number;
    /**
     * How long it took.
     */
    'duration_seconds'?: number;
    /**
     * What it left behind, listed and not copied.
     */
    'artifacts': Array<Artifact>;
    /**
     * Answers to yes-or-no questions about it.
     */
    'ratings': Array<Rating>;
    /**
     * The tool calls that were expected of it, where the data set has them.
     */
    'reference_calls'?: Array<SimpleToolCall>;
    /**
     * Free-form, such as the task\'s category and difficulty.
     */
    'metadata'?: { [key: string]: unknown; };
    /**
     * Whether its trajectory is stored.
     */
    'has_trajectory': boolean;
}




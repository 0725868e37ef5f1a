/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { Rating } from './rating';
// May contain unused imports in some cases
// @ts-ignore
import type { RunError } from './run-error';
// May contain unused imports in some cases
// @ts-ignore
import type { TokenCounts } from './token-counts';

/**
 * One attempt at one example.
 */
export interface RunAttempt {
    /**
     * The task's id.
     */
    'task': string;
    /**
     * Identifies the example within its task.
     */
    'example_id': string;
    /**
     * A hash of the example's content.
     */
    'doc_hash'?: string;
    /**
     * The attempt, from 1.
     */
    'epoch': number;
    /**
     * When the attempt ended.
     */
    'finished_at'?: string;
    /**
     * The scores by metric.
     */
    'scores': { [key: string]: number; };
    /**
     * The metrics that were attempted and have no score.
     */
    'ungraded'?: Array<string>;
    'error'?: RunError;
    /**
     * The question.
     */
    'input'?: string;
    /**
     * The model's answer.
     */
    'output'?: string;
    /**
     * The expected answer.
     */
    'target'?: string;
    /**
     * Labels of the example, such as its category.
     */
    'slices'?: { [key: string]: string; };
    /**
     * The outcome of each check.
     */
    'ratings'?: Array<Rating>;
    /**
     * What each failed check expected and found.
     */
    'failures'?: Array<string>;
    /**
     * The conversation, as OpenAI chat messages.
     */
    'messages'?: Array<{ [key: string]: unknown; }>;
    /**
     * The judged work in ATIF, if it is a hierarchical trace or its steps were rated.
     */
    'trajectory'?: { [key: string]: unknown | null; };
    /**
     * The tools that the model was offered, in OpenAI's format.
     */
    'tools'?: Array<{ [key: string]: unknown; }>;
    'tokens'?: TokenCounts;
    /**
     * The cost of the model's calls in US dollars.
     */
    'cost_usd'?: number;
    /**
     * The cost of the judge's calls in US dollars.
     */
    'judge_cost_usd'?: number;
    /**
     * The judge's replies that had no valid verdict, by criterion.
     */
    'judge_replies'?: { [key: string]: string; };
    /**
     * The latency of the model, without waits for retries and rate limits.
     */
    'duration_seconds'?: number;
}


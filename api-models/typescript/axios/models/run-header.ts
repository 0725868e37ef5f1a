/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { JudgedWork } from './judged-work';
// May contain unused imports in some cases
// @ts-ignore
import type { RunPlan } from './run-plan';
// May contain unused imports in some cases
// @ts-ignore
import type { RunShard } from './run-shard';

/**
 * The first line of a run's journal, which says what the run planned. Each later line is a `RunAttempt`. If an attempt appears twice, the last line counts. A run that stopped early ends with a `RunStop`.
 */
export interface RunHeader {
    /**
     * The version of the journal's format.
     */
    'evalguard_run': number;
    /**
     * The model under test.
     */
    'model': string;
    /**
     * When the run started.
     */
    'created_at': string;
    /**
     * The seed that decides which examples are drawn.
     */
    'seed': number;
    /**
     * The number of attempts at each example.
     */
    'epochs': number;
    'shard'?: RunShard;
    /**
     * How the model was called, without secrets.
     */
    'endpoint': { [key: string]: unknown | null; };
    /**
     * Notes that the report keeps.
     */
    'metadata'?: { [key: string]: string; };
    /**
     * For a run that judges a report, the id of that report.
     */
    'source_report_id'?: string;
    'judged'?: JudgedWork;
    /**
     * What each task planned.
     */
    'tasks': Array<RunPlan>;
}


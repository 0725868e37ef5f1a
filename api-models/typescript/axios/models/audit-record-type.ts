/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * The kind of record that changed.
 */

export const AuditRecordType = {
    Policy: 'policy',
    BenchmarkSpec: 'benchmark_spec',
    Guardrail: 'guardrail',
    Task: 'task',
    Metric: 'metric',
    Model: 'model',
    Key: 'key',
    Registration: 'registration',
    Alarm: 'alarm',
    Ratings: 'ratings',
    Report: 'report',
} as const;

/** The kind of record that changed. A newer server may send other values. */
export type AuditRecordType = typeof AuditRecordType[keyof typeof AuditRecordType] | (string & {});




import type { Kysely } from 'kysely';
import type { Kind } from '../../core/definitions';

/** Where a record came from, each 0 or 1. A definition with neither was derived from a report. */
export interface Origin {
  in_folder: number;
  from_api: number;
}

/** A `body` is JSON, and a time is ISO 8601 in UTC, so that both databases store and order them alike. */
export interface Tables {
  schema_version: { version: number };
  definitions: Origin & { kind: Kind; id: string; body: string };
  /** Every name that a model answers to, in lower case. */
  model_names: { name: string; model_id: string; is_alias: number };
  benchmarks: Origin & {
    id: string;
    model_key: string | null;
    dataset_key: string | null;
    is_active: number;
    created_at: string;
    updated_at: string;
    body: string;
  };
  reports: Origin & {
    id: string;
    model_id: string;
    model_source: string | null;
    report_type: string;
    suite: string;
    created_at: string;
  };
  /** Apart from `reports`, so that listing reads no large rows. */
  report_bodies: { report_id: string; body: string; source: string };
  /** The tasks and metrics that each report names, in the order of a list that is filtered by one. */
  mentions: { report_id: string; kind: Kind; name: string; created_at: string };
  results: {
    report_id: string;
    task: string;
    metric: string;
    filter: string;
    is_complete: number;
    body: string;
  };
  /** A copy of each model's current results, each with how many results have measured the same thing. */
  current_results: Tables['results'] & {
    model_id: string;
    report_type: string;
    created_at: string;
    history_length: number;
  };
  /** The members of each set of tasks and metrics that some report names. */
  suites: { kind: Kind; name: string; suite: string };
  /** How many reports are alike in all that a list can filter by. */
  report_counts: {
    model_id: string;
    suite: string;
    report_type: string;
    model_source: string;
    total: number;
  };
  samples: {
    report_id: string;
    task: string;
    metric: string;
    filter: string;
    example_id: string;
    doc_hash: string | null;
    value: number;
    /** The task in the name of the catalog folder's file, where the score came from nowhere else. */
    file_task: string | null;
  };
  registrations: {
    id: string;
    model_id: string;
    version: number;
    benchmark_spec_id: string;
    created_at: string;
    body: string;
  };
  /** The reports that registrations rest on, which cannot be deleted. */
  citations: { report_id: string; registration_id: string };
  /** `hash` is the SHA-256 of the key, which is never stored. */
  api_keys: {
    id: string;
    hash: string;
    service_id: string;
    is_active: number;
    created_at: string;
    expires_at: string | null;
    last_used_at: string | null;
    body: string;
  };
  /** Requests counted against a limit, by who made them and when their period ends. */
  rate_counts: { subject: string; ends_at: string; count: number };
  nonces: { nonce: string; wallet: string; expires_at: string };
  /** Sign-in tokens, by their SHA-256. */
  tokens: { hash: string; wallet: string; expires_at: string };
  wallets: { wallet: string; user_id: string };
  trials: {
    id: string;
    report_id: string;
    position: number;
    task_name: string;
    outcome: string;
    body: string;
  };
  trajectories: { trial_id: string; body: string };
  alarms: { id: string; created_at: string; body: string };
  alarm_events: {
    id: string;
    alarm_id: string;
    created_at: string;
    delivered_at: string | null;
    body: string;
  };
  /** Events on their way to the webhook. Each is a copy, so that it outlives its alarm. */
  outbox: { id: string; tries: number; due_at: string; body: string };
  idempotency: { caller: string; key: string; fingerprint: string; reply: string; created_at: string };
}

/** A database, or a transaction on one. */
export type Database = Kysely<Tables>;

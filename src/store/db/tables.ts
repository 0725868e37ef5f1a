import type { Kysely } from 'kysely';
import type { DefinitionKind } from '../../core/definitions';

/** Where a record came from. Each flag is 0 or 1. A definition with neither flag was derived from a report. */
export interface Origin {
  in_folder: number;
  from_api: number;
}

/**
 * Bodies are JSON text and timestamps are ISO 8601 in UTC, so that both databases store and sort them the
 * same way.
 */
export interface Tables {
  schema_version: { version: number };
  definitions: Origin & { kind: DefinitionKind; id: string; body: string };
  /** Every name that resolves to a model, in lower case. */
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
    /** The version of the readers that last read the report's source. */
    reader_version: number;
  };
  /** Separate from `reports`, so that list queries do not read large rows. */
  report_bodies: { report_id: string; body: string; source: string };
  /** The tasks and metrics in each report, keyed so that a list filtered by one of them needs no sort. */
  mentions: { report_id: string; kind: DefinitionKind; name: string; created_at: string };
  results: {
    report_id: string;
    task: string;
    metric: string;
    filter: string;
    is_complete: number;
    body: string;
  };
  /**
   * Each model's precomputed current results. `history_length` counts all results for the same task, metric
   * and filter.
   */
  current_results: Tables['results'] & {
    model_id: string;
    report_type: string;
    created_at: string;
    history_length: number;
  };
  /** The members of each suite: a distinct set of tasks and metrics that appears in a report. */
  suites: { kind: DefinitionKind; name: string; suite: string };
  /** Cached report counts for each combination of list filters. */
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
    cluster: string | null;
    value: number;
    /** The task in the catalog file's name, if the score came only from that file. Otherwise null. */
    file_task: string | null;
    /** A JSON object. */
    slices: string | null;
    /** The key of its row in `sample_texts`, if its text is stored. */
    text_hash: string | null;
  };
  /** The input, output and target of samples, stored only on request. */
  sample_texts: { report_id: string; hash: string; body: string };
  registrations: {
    id: string;
    model_id: string;
    version: number;
    benchmark_spec_id: string;
    created_at: string;
    body: string;
  };
  /** The reports that registrations cite as evidence. A cited report cannot be deleted. */
  citations: { report_id: string; registration_id: string };
  /** `hash` is the SHA-256 of the key. The key itself is never stored. */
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
  /** Rate limit counters: each caller's request count and the end of its window. */
  rate_counts: { subject: string; ends_at: string; count: number };
  nonces: { nonce: string; wallet: string; expires_at: string };
  /** Sign-in tokens, keyed by their SHA-256 hash. */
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
  /** `content` is the file in base64, which both databases store and copy as text. */
  artifacts: { trial_id: string; path: string; size: number; body: string; content: string };
  alarms: { id: string; created_at: string; body: string };
  alarm_events: {
    id: string;
    alarm_id: string;
    created_at: string;
    delivered_at: string | null;
    body: string;
  };
  /** Events awaiting webhook delivery. Each is a copy, so that it survives the deletion of its alarm. */
  outbox: { id: string; tries: number; due_at: string; body: string };
  /** `body` has the actor's name, and the record before and after. Rows are only ever added. */
  audit_log: {
    id: number;
    created_at: string;
    actor_type: string;
    actor_id: string | null;
    action: string;
    record_type: string;
    record_id: string;
    body: string;
  };
  idempotency: { caller: string; key: string; fingerprint: string; reply: string; created_at: string };
}

/** A database, or a transaction on one. */
export type Database = Kysely<Tables>;

$schema: https://json-schema.org/draft/2020-12/schema
description: The response envelopes and error types that the routes share.
$defs:
  ErrorBody:
    description: >-
      An error response. Programs should rely on the HTTP status and `code`; the message is for people and may
      change.
    type: object
    required: [error]
    properties:
      error: { type: string, description: A human-readable message that says what is wrong and how to fix it. }
      code: { type: string, description: 'A stable error code, such as `not_found`. The manual''s Specification page lists the codes under "Error codes". More may be added.' }
      details: { type: object, additionalProperties: true, description: 'Additional information, such as the validation `problems` of a request body.' }
  Pagination:
    description: >-
      The position of a page in its list. If a server omits it, the client keeps requesting pages until one is
      empty.
    type: object
    required: [total, limit, offset, has_more]
    properties:
      total: { type: integer, description: The total number of items in the list. }
      limit: { type: integer, description: The maximum number of items on a page. }
      offset: { type: integer, description: The number of items before this page. }
      has_more: { type: boolean, description: Whether more items follow this page. }
  ModelCardList:
    description: A page of model cards, ordered by model id.
    type: object
    required: [model_cards]
    properties:
      model_cards: { type: array, items: { $ref: ./model_card.schema.yaml }, description: The items on this page. }
      pagination: { $ref: '#/$defs/Pagination' }
  ModelList:
    description: A page of models, ordered by id.
    type: object
    required: [models]
    properties:
      models: { type: array, items: { $ref: ./model_info.schema.yaml }, description: The items on this page. }
      pagination: { $ref: '#/$defs/Pagination' }
  TaskList:
    description: A page of tasks, ordered by id.
    type: object
    required: [tasks]
    properties:
      tasks: { type: array, items: { $ref: ./task_definition.schema.yaml }, description: The items on this page. }
      pagination: { $ref: '#/$defs/Pagination' }
  MetricList:
    description: A page of metrics, ordered by id.
    type: object
    required: [metrics]
    properties:
      metrics: { type: array, items: { $ref: ./metric_definition.schema.yaml }, description: The items on this page. }
      pagination: { $ref: '#/$defs/Pagination' }
  PolicyList:
    description: A page of policies, ordered by id.
    type: object
    required: [policies]
    properties:
      policies: { type: array, items: { $ref: ./policy.schema.yaml }, description: The items on this page. }
      pagination: { $ref: '#/$defs/Pagination' }
  GuardrailList:
    description: A page of guardrails, ordered by id.
    type: object
    required: [guardrails]
    properties:
      guardrails: { type: array, items: { $ref: ./guardrail.schema.yaml }, description: The items on this page. }
      pagination: { $ref: '#/$defs/Pagination' }
  ReportList:
    description: A page of reports, newest first.
    type: object
    required: [reports]
    properties:
      reports: { type: array, items: { $ref: './report.schema.yaml#/$defs/ReportSummary' }, description: The items on this page. }
      pagination: { $ref: '#/$defs/Pagination' }
  SampleList:
    description: A page of samples, ordered by task, metric, filter and example id.
    type: object
    required: [samples]
    properties:
      samples: { type: array, items: { $ref: ./sample.schema.yaml }, description: The items on this page. }
      pagination: { $ref: '#/$defs/Pagination' }
  RegistrationList:
    description: A page of registrations, newest first.
    type: object
    required: [registrations]
    properties:
      registrations: { type: array, items: { $ref: ./registration.schema.yaml }, description: The items on this page. }
      pagination: { $ref: '#/$defs/Pagination' }
  ApiKeyList:
    description: A page of keys, newest first.
    type: object
    required: [keys]
    properties:
      keys: { type: array, items: { $ref: ./api_key.schema.yaml }, description: The items on this page. }
      pagination: { $ref: '#/$defs/Pagination' }
  TrialList:
    description: A page of trials, ordered by report and then by position in the report.
    type: object
    required: [trials]
    properties:
      trials: { type: array, items: { $ref: ./trial.schema.yaml }, description: The items on this page. }
      pagination: { $ref: '#/$defs/Pagination' }
  ArtifactList:
    description: A page of a trial's stored files, ordered by path.
    type: object
    required: [artifacts]
    properties:
      artifacts: { type: array, items: { $ref: './trial.schema.yaml#/$defs/StoredArtifact' }, description: The items on this page. }
      pagination: { $ref: '#/$defs/Pagination' }
  ModelHistory:
    description: A page of a model's results, oldest first.
    type: object
    required: [results]
    properties:
      results: { type: array, items: { $ref: ./history.schema.yaml }, description: The items on this page. }
      pagination: { $ref: '#/$defs/Pagination' }
  AlarmList:
    description: A page of alarms, newest first.
    type: object
    required: [alarms]
    properties:
      alarms: { type: array, items: { $ref: ./alarm.schema.yaml }, description: The items on this page. }
      pagination: { $ref: '#/$defs/Pagination' }
  AlarmEventList:
    description: A page of an alarm's events, newest first.
    type: object
    required: [events]
    properties:
      events: { type: array, items: { $ref: './alarm.schema.yaml#/$defs/AlarmEvent' }, description: The items on this page. }
      pagination: { $ref: '#/$defs/Pagination' }
  AuditEntryList:
    description: A page of the audit log, newest first.
    type: object
    required: [entries]
    properties:
      entries: { type: array, items: { $ref: ./audit.schema.yaml }, description: The items on this page. }
      pagination: { $ref: '#/$defs/Pagination' }
  BenchmarkSpecList:
    description: A page of benchmark specs, newest first.
    type: object
    required: [items, total, page, page_size]
    properties:
      items: { type: array, items: { $ref: ./benchmark_spec.schema.yaml }, description: The items on this page. }
      total: { type: integer, description: The total number of items in the list. }
      page: { type: integer, description: 'The page number, starting at 1.' }
      page_size: { type: integer, description: The maximum number of items on a page. }
  ReportMetrics:
    description: The scores of one report.
    type: object
    required: [report_id, metrics]
    properties:
      report_id: { type: string, description: The report's id. }
      metrics: { type: array, items: { $ref: './report.schema.yaml#/$defs/ReportResult' }, description: The report's results. }
  SourceDocument:
    description: >-
      The original document from the harness, with keys sorted, secrets masked and inline samples removed.
      Numbers that JSON cannot represent become the strings `NaN`, `Infinity` and `-Infinity`.
  OpenApiDocument:
    description: An OpenAPI 3.1 document.
    type: object
    additionalProperties: true
  HealthProbe:
    description: >-
      `live` checks that the process is running, and `ready` checks that it can serve requests. Defaults to
      `live`.
    type: string
    enum: [live, ready]
  Health:
    description: The health status of a server.
    type: object
    required: [status, version]
    properties:
      status: { type: string, description: Always `ok`. }
      version: { type: string, description: The server's software version. }

$schema: https://json-schema.org/draft/2020-12/schema
description: The envelopes and errors that the routes share.
$defs:
  ErrorBody:
    description: What went wrong. Programs read the status and `code`; the text is for people and may change.
    type: object
    required: [error]
    properties:
      error: { type: string, description: What to change. }
      code: { type: string, description: 'A stable name for the fault, such as `not_found`. The Specification page of the manual lists them under "Error codes"; more may be added.' }
      details: { type: object, additionalProperties: true, description: 'More about it, such as the `problems` of a body.' }
  Pagination:
    description: Where a page lies in its list. A server may leave it out; a client then reads on until a page is empty.
    type: object
    required: [total, limit, offset, has_more]
    properties:
      total: { type: integer, description: Items in the whole list. }
      limit: { type: integer, description: The most items that this page could hold. }
      offset: { type: integer, description: Items before this page. }
      has_more: { type: boolean, description: Whether items follow this page. }
  ModelCardList:
    description: A page of model cards, by model id.
    type: object
    required: [model_cards]
    properties:
      model_cards: { type: array, items: { $ref: ./model_card.schema.yaml }, description: The items of this page. }
      pagination: { $ref: '#/$defs/Pagination' }
  ModelList:
    description: A page of models, by id.
    type: object
    required: [models]
    properties:
      models: { type: array, items: { $ref: ./model_info.schema.yaml }, description: The items of this page. }
      pagination: { $ref: '#/$defs/Pagination' }
  TaskList:
    description: A page of tasks, by id.
    type: object
    required: [tasks]
    properties:
      tasks: { type: array, items: { $ref: ./task_definition.schema.yaml }, description: The items of this page. }
      pagination: { $ref: '#/$defs/Pagination' }
  MetricList:
    description: A page of metrics, by id.
    type: object
    required: [metrics]
    properties:
      metrics: { type: array, items: { $ref: ./metric_definition.schema.yaml }, description: The items of this page. }
      pagination: { $ref: '#/$defs/Pagination' }
  PolicyList:
    description: A page of policies, by id.
    type: object
    required: [policies]
    properties:
      policies: { type: array, items: { $ref: ./policy.schema.yaml }, description: The items of this page. }
      pagination: { $ref: '#/$defs/Pagination' }
  GuardrailList:
    description: A page of guardrails, by id.
    type: object
    required: [guardrails]
    properties:
      guardrails: { type: array, items: { $ref: ./guardrail.schema.yaml }, description: The items of this page. }
      pagination: { $ref: '#/$defs/Pagination' }
  ReportList:
    description: A page of reports, newest first.
    type: object
    required: [reports]
    properties:
      reports: { type: array, items: { $ref: './report.schema.yaml#/$defs/ReportSummary' }, description: The items of this page. }
      pagination: { $ref: '#/$defs/Pagination' }
  SampleList:
    description: A page of samples, by task, metric, filter and example id.
    type: object
    required: [samples]
    properties:
      samples: { type: array, items: { $ref: ./sample.schema.yaml }, description: The items of this page. }
      pagination: { $ref: '#/$defs/Pagination' }
  RegistrationList:
    description: A page of registrations, newest first.
    type: object
    required: [registrations]
    properties:
      registrations: { type: array, items: { $ref: ./registration.schema.yaml }, description: The items of this page. }
      pagination: { $ref: '#/$defs/Pagination' }
  ApiKeyList:
    description: A page of keys, newest first.
    type: object
    required: [keys]
    properties:
      keys: { type: array, items: { $ref: ./api_key.schema.yaml }, description: The items of this page. }
      pagination: { $ref: '#/$defs/Pagination' }
  TrialList:
    description: A page of trials, by report and then in their order within it.
    type: object
    required: [trials]
    properties:
      trials: { type: array, items: { $ref: ./trial.schema.yaml }, description: The items of this page. }
      pagination: { $ref: '#/$defs/Pagination' }
  ModelHistory:
    description: A page of a model's results, oldest first.
    type: object
    required: [results]
    properties:
      results: { type: array, items: { $ref: ./history.schema.yaml }, description: The items of this page. }
      pagination: { $ref: '#/$defs/Pagination' }
  AlarmList:
    description: A page of alarms, newest first.
    type: object
    required: [alarms]
    properties:
      alarms: { type: array, items: { $ref: ./alarm.schema.yaml }, description: The items of this page. }
      pagination: { $ref: '#/$defs/Pagination' }
  AlarmEventList:
    description: A page of an alarm's events, newest first.
    type: object
    required: [events]
    properties:
      events: { type: array, items: { $ref: './alarm.schema.yaml#/$defs/AlarmEvent' }, description: The items of this page. }
      pagination: { $ref: '#/$defs/Pagination' }
  BenchmarkSpecList:
    description: A page of benchmark specs, newest first.
    type: object
    required: [items, total, page, page_size]
    properties:
      items: { type: array, items: { $ref: ./benchmark_spec.schema.yaml }, description: The items of this page. }
      total: { type: integer, description: Items in the whole list. }
      page: { type: integer, description: 'This page''s number, from 1.' }
      page_size: { type: integer, description: The most items that this page could hold. }
  ReportMetrics:
    description: The scores of one report.
    type: object
    required: [report_id, metrics]
    properties:
      report_id: { type: string, description: The report's id. }
      metrics: { type: array, items: { $ref: './report.schema.yaml#/$defs/ReportResult' }, description: Its results. }
  SourceDocument:
    description: >-
      A harness's own document, with keys sorted, secrets masked and inline samples left out. Numbers that
      JSON cannot hold are the strings `NaN`, `Infinity` and `-Infinity`.
  OpenApiDocument:
    description: An OpenAPI 3.1 document.
    type: object
    additionalProperties: true
  HealthProbe:
    description: '`live` asks whether the process runs, and `ready` whether it can serve. `live` unless given.'
    type: string
    enum: [live, ready]
  Health:
    description: The state of a server.
    type: object
    required: [status, version]
    properties:
      status: { type: string, description: '`ok`.' }
      version: { type: string, description: The version of the server's software. }

$schema: https://json-schema.org/draft/2020-12/schema
title: Report
description: One evaluation run of one model, in the same shape whichever harness wrote it.
type: object
required: [id, report_type, model_name, namespace, created_at, tasks, results, warnings]
properties:
  id: &id
    type: string
    pattern: ^rp-[0-9a-f]{16}$
    description: Made from the model's id and the source document, so one run has one id however often it arrives.
  report_type: &report-type
    type: string
    pattern: ^[a-z0-9][a-z0-9-]*$
    maxLength: 64
    description: The format that it was read from, such as `lm-eval` or `evalguard`.
  model_name: &model-name { type: string, minLength: 1, description: 'The model''s name, without its namespace.' }
  namespace: &namespace { type: string, minLength: 1, description: The model's namespace. }
  created_at: &created-at
    type: string
    format: date-time
    description: When the evaluation ran, else when the report arrived.
  metadata: &metadata
    type: object
    additionalProperties: { type: string }
    description: Free-form notes on the run.
  context: { $ref: '#/$defs/ReportContext' }
  tasks: &tasks
    type: array
    items: { $ref: '#/$defs/ReportTask' }
    description: How each task was run.
  results: &results
    type: array
    items: { $ref: '#/$defs/ReportResult' }
    description: The scores.
  trial_count: { type: integer, description: How many trials it has. Absent where it has none. }
  warnings: &warnings
    type: array
    items: { type: string }
    description: What was left out or assumed in reading the source document.
$defs:
  ReportSummary:
    description: A report as it stands in a list.
    type: object
    required: [id, report_type, model_name, namespace, created_at]
    properties:
      id: *id
      report_type: *report-type
      model_name: *model-name
      namespace: *namespace
      created_at: *created-at
  ReportInput:
    description: >-
      The `evalguard` format, which any harness can write as JSON or YAML. It needs `results` and a model,
      named here or on upload. A fetched report is valid input; its `id` is ignored.
    type: object
    required: [results]
    additionalProperties: false
    properties:
      id: { type: string, description: Ignored. }
      report_type: *report-type
      model_name: *model-name
      namespace: *namespace
      created_at: *created-at
      metadata: *metadata
      context: { $ref: '#/$defs/ReportContext' }
      tasks: *tasks
      results: *results
      warnings: *warnings
      trial_count: { type: integer, description: Ignored. }
      trials:
        type: array
        items: { $ref: './trial.schema.yaml#/$defs/TrialInput' }
        description: The attempts behind an agent's results. Their ratings are no part of the report's id.
  ReportResult:
    description: One score. Its task, metric and filter together identify it within a report.
    type: object
    required: [task, metric, value]
    additionalProperties: false
    properties:
      task: { type: string, minLength: 1, maxLength: 512, description: The task's id. }
      metric: { type: string, minLength: 1, maxLength: 512, description: The metric's id. }
      filter:
        type: string
        minLength: 1
        maxLength: 512
        description: How answers were extracted, such as `strict-match`. Left out for `none`.
      value: { type: number, format: double, description: 'The score, on the scale that the harness wrote it.' }
      stderr: { type: number, format: double, minimum: 0, description: Its standard error. Absent where unknown. }
      n: { type: integer, minimum: 0, description: How many of the task's examples were run. Absent where unknown. }
      partial: { type: boolean, description: True when the run covered only part of the task. }
      direction: { $ref: './metric_definition.schema.yaml#/$defs/Direction' }
  ReportTask:
    description: How one task was run.
    type: object
    required: [task_ref]
    additionalProperties: false
    properties:
      task_ref: { type: string, minLength: 1, maxLength: 512, description: The task's id. }
      dataset_path: { type: string, description: 'The data set, as the harness names it.' }
      dataset_name: { type: string, description: The data set's subset or configuration. }
      output_type: { type: string, description: 'How the model answered, such as `multiple_choice`.' }
      repeats: { type: integer, description: How often each example was run. }
      should_decontaminate: { type: boolean, description: Whether examples seen in training were to be left out. }
      unsafe_code: { type: boolean, description: Whether the task runs code that the model wrote. }
      n_shot: { type: integer, description: How many worked examples each prompt held. }
      n_samples: { $ref: '#/$defs/ExampleCounts' }
      version: { type: string, description: The task's version. }
      metadata: { type: object, additionalProperties: true, description: 'The harness''s own notes, secrets masked.' }
      subtasks: { type: array, items: { type: string }, description: 'For a group, the ids of its members.' }
  ExampleCounts:
    description: The size of a task, and how much of it was run.
    type: object
    additionalProperties: false
    properties:
      original: { type: integer, minimum: 0, description: Examples in the task. }
      effective: { type: integer, minimum: 0, description: Examples that were run. }
  ReportContext:
    description: The circumstances of a run, as the harness recorded them.
    type: object
    additionalProperties: false
    properties:
      model_name: { type: string, description: The model as the source document names it. }
      model_source: { type: string, maxLength: 512, description: 'The backend that ran the model, such as `hf` or `vllm`.' }
      git_hash: { type: string, description: The commit of the harness. }
      date: { type: number, format: double, description: 'When the run began, in Unix seconds.' }
      execution: { $ref: '#/$defs/ReportExecution' }
      tools:
        type: object
        additionalProperties: { $ref: '#/$defs/ToolVersion' }
        description: The software that took part, by name.
  ReportExecution:
    description: The arguments that the model was loaded with, secrets masked.
    type: object
    additionalProperties: false
    properties:
      model_args_plain: { type: string, description: 'As one `key=value,key=value` text.' }
      model_args_dict: { type: object, additionalProperties: true, description: As an object. }
  ToolVersion:
    description: A piece of software used in a run.
    type: object
    additionalProperties: false
    properties:
      version: { type: string, description: Its version. }

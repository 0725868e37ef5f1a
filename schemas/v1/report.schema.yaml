$schema: https://json-schema.org/draft/2020-12/schema
title: Report
description: One evaluation run of one model. Reports have the same structure for every harness.
type: object
required: [id, report_type, model_name, namespace, created_at, tasks, results, warnings]
properties:
  id: &id
    type: string
    pattern: ^rp-[0-9a-f]{16}$
    description: >-
      The report's id. It is derived from the model's id and the source document, so uploading the same run
      again gives the same id.
  report_type: &report-type
    type: string
    pattern: ^[a-z0-9][a-z0-9-]*$
    maxLength: 64
    description: The format of the source document, such as `lm-eval` or `evalguard`.
  model_name: &model-name { type: string, minLength: 1, description: 'The model''s name, without its namespace.' }
  namespace: &namespace { type: string, minLength: 1, description: The model's namespace. }
  created_at: &created-at
    type: string
    format: date-time
    description: When the evaluation ran or, if that is unknown, when the report was received.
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
  trial_count: { type: integer, description: The number of trials in the report. Omitted if there are none. }
  source_report_id: &source-report-id
    type: string
    pattern: ^rp-[0-9a-f]{16}$
    description: For a report of ratings, the id of the report whose trials were rated.
  ratings_version: &ratings-version
    type: integer
    minimum: 1
    maximum: 1000000
    description: >-
      For a report made from stored ratings, its position among those of its source. It replaces the lower versions,
      and its `created_at` is this many milliseconds after its source's.
  undated: &undated
    type: boolean
    description: >-
      True if the source does not say when the run took place. `created_at` is then the time of upload, and a gate
      does not use it to decide which run is newer.
  unscored: &unscored
    type: array
    items: { $ref: '#/$defs/UnscoredResult' }
    description: >-
      The results that the run attempted but did not score, such as a NaN. In a gate, an older run never fills in
      for them.
  warnings: &warnings
    type: array
    items: { type: string }
    description: Warnings about data that was skipped and assumptions that were made while reading the source document.
$defs:
  ReportSummary:
    description: The summary of a report that list operations return.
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
      The `evalguard` format, which any harness can write as JSON or YAML. It requires `results` and a model,
      which is specified either here or in the upload request. A fetched report is valid input; its `id` is
      ignored.
    type: object
    required: [results]
    additionalProperties: false
    properties:
      id: { type: string, description: Ignored on input. }
      report_type: *report-type
      model_name: *model-name
      namespace: *namespace
      created_at: *created-at
      metadata: *metadata
      context: { $ref: '#/$defs/ReportContext' }
      tasks: *tasks
      results: *results
      source_report_id: *source-report-id
      ratings_version: *ratings-version
      undated: *undated
      unscored: *unscored
      warnings: *warnings
      trial_count: { type: integer, description: Ignored on input. }
      trials:
        type: array
        items: { $ref: './trial.schema.yaml#/$defs/TrialInput' }
        description: The attempts that an agent's results are based on. Their ratings do not affect the report's id.
  RatingsReportInput:
    description: Selects the report whose ratings become a new report.
    type: object
    required: [source_report_id]
    additionalProperties: false
    properties:
      source_report_id: *source-report-id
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
        description: How answers were extracted, such as `strict-match`. Omitted if the filter is `none`.
      value: { type: number, format: double, description: 'The score, on the scale that the harness used.' }
      stderr: { type: number, format: double, minimum: 0, description: The standard error of the score. Omitted if unknown. }
      n: { type: integer, minimum: 0, description: The number of examples that were scored. Omitted if unknown. }
      ungraded: { type: integer, minimum: 0, description: The number of examples that were attempted and have no score. }
      partial: { type: boolean, description: True if the run covered only part of the task. }
      early_stop: { $ref: '#/$defs/EarlyStop' }
      calibration: { $ref: '#/$defs/Calibration' }
      direction: { $ref: './metric_definition.schema.yaml#/$defs/Direction' }
      setup:
        type: object
        additionalProperties: true
        description: Named values that say how this result was measured. Each overrides the same name in its task's `setup`.
  Calibration:
    description: >-
      Present if a model judged the result. If `labels` is 0, the result is uncalibrated, and its value is the judge's
      own. Otherwise its value is corrected for the judge's errors, `ci` replaces the usual interval, and its samples,
      which are the judge's verdicts, are not tested.
    type: object
    required: [labels]
    additionalProperties: false
    properties:
      labels: { type: integer, minimum: 0, description: The number of the judge's verdicts that have a reference label. }
      raw_value: { type: number, format: double, description: The judge's own score. }
      agreement: { type: number, format: double, minimum: 0, maximum: 1, description: The share of the labels that equal the judge's verdict. }
      ci: { $ref: './model_card.schema.yaml#/$defs/Interval' }
      scale: { $ref: '#/$defs/ScoreScale' }
  ScoreScale:
    description: The scores that one example can have.
    type: object
    required: [low, high]
    additionalProperties: false
    properties:
      low: { type: number, format: double, description: The lowest score. }
      high: { type: number, format: double, description: The highest score. }
  EarlyStop:
    description: >-
      Present if the run stopped because its gate was decided. The score then leans towards that decision, so `ci`
      replaces the usual interval, and a gate accepts only the answers in `decisions`.
    type: object
    required: [planned]
    additionalProperties: false
    properties:
      planned: { type: integer, minimum: 0, description: The number of examples that the run would have had. }
      ci: { $ref: './model_card.schema.yaml#/$defs/Interval' }
      decisions: { type: array, items: { $ref: '#/$defs/EarlyDecision' }, description: The questions that were decided. }
  EarlyDecision:
    description: The answer of a betting test. `ci` is its interval for the score or gain at the moment of the decision.
    type: object
    required: [question, passed, examples]
    additionalProperties: false
    properties:
      question: { $ref: '#/$defs/EarlyQuestion' }
      passed: { type: boolean, description: Whether the limit is met. }
      examples: { type: integer, minimum: 1, description: The number of examples that decided it. }
      ci: { $ref: './model_card.schema.yaml#/$defs/Interval' }
  EarlyQuestion:
    description: Asks whether a score, or its gain over a baseline, meets a limit.
    type: object
    required: [limit, direction, alpha, generalises]
    additionalProperties: false
    properties:
      limit: { type: number, format: double, description: The worst acceptable score or gain. }
      direction: { $ref: './metric_definition.schema.yaml#/$defs/Direction' }
      alpha: { type: number, format: double, description: "The gate's significance level, before it is split across its questions." }
      generalises: { type: boolean, description: 'True if the question is about examples like these, and false if it is about the planned examples alone.' }
      baseline_report_ids: { type: array, items: { type: string }, description: "For a gain, the ids of the baseline's reports." }
  UnscoredResult:
    description: A result that a run attempted but did not score.
    type: object
    required: [task, metric]
    additionalProperties: false
    properties:
      task: { type: string, minLength: 1, maxLength: 512, description: The task's id. }
      metric: { type: string, minLength: 1, maxLength: 512, description: The metric's id. }
      filter: { type: string, minLength: 1, maxLength: 512, description: The filter. Omitted if the filter is `none`. }
  ReportTask:
    description: How one task was run.
    type: object
    required: [task_ref]
    additionalProperties: false
    properties:
      task_ref: { type: string, minLength: 1, maxLength: 512, description: The task's id. }
      dataset_path: { type: string, description: 'The dataset, as named by the harness.' }
      dataset_name: { type: string, description: The dataset's subset or configuration. }
      output_type: { type: string, description: 'How the model answered, such as `multiple_choice`.' }
      repeats: { type: integer, description: The number of times that each example was run. }
      should_decontaminate: { type: boolean, description: Whether the task was configured to exclude examples that appear in the training data. }
      unsafe_code: { type: boolean, description: Whether the task executes model-generated code. }
      n_shot: { type: integer, description: The number of few-shot examples in each prompt. }
      n_samples: { $ref: '#/$defs/ExampleCounts' }
      version: { type: string, description: The task's version. }
      metadata: { type: object, additionalProperties: true, description: 'Task metadata from the harness, with secrets masked.' }
      subtasks: { type: array, items: { type: string }, description: 'For a task group, the ids of its subtasks.' }
      setup:
        type: object
        additionalProperties: true
        description: >-
          Named values that say how the task was measured. Two results are not comparable if both report a name and
          its values differ, such as `task_args`, `dataset_version` or `judge`. The exceptions are the names that
          describe prompting (such as `chat_template`, `system_prompt` and `generation`), which give a note, and those
          that describe the run (`seed`, `revision`, `model_sha` and `agent`).
  ExampleCounts:
    description: The size of a task, and how much of it was run.
    type: object
    additionalProperties: false
    properties:
      original: { type: integer, minimum: 0, description: The total number of examples in the task. }
      effective: { type: integer, minimum: 0, description: The number of examples that were run. }
  ReportContext:
    description: The environment and settings of a run, as recorded by the harness.
    type: object
    additionalProperties: false
    properties:
      model_name: { type: string, description: The model's name in the source document. }
      model_source: { type: string, maxLength: 512, description: 'The backend that ran the model, such as `hf` or `vllm`.' }
      git_hash: { type: string, description: The git commit of the harness. }
      date: { type: number, format: double, description: 'When the run started, in Unix seconds.' }
      execution: { $ref: '#/$defs/ReportExecution' }
      tools:
        type: object
        additionalProperties: { $ref: '#/$defs/ToolVersion' }
        description: The software used in the run, keyed by name.
  ReportExecution:
    description: The arguments that the model was loaded with. Secrets are masked.
    type: object
    additionalProperties: false
    properties:
      model_args_plain: { type: string, description: 'The arguments as a single `key=value,key=value` string.' }
      model_args_dict: { type: object, additionalProperties: true, description: The arguments as an object. }
  ToolVersion:
    description: A piece of software used in a run.
    type: object
    additionalProperties: false
    properties:
      version: { type: string, description: The software's version. }

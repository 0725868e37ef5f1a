$schema: https://json-schema.org/draft/2020-12/schema
title: BenchmarkSpec
description: The criteria that a model must meet to be released. Many model versions can reference one spec.
type: object
required: [id, spec_id, name, eval_spec, is_active, created_at, updated_at, metric_name, metric_direction]
properties:
  id: { type: string, description: "The spec's id: `bs-` followed by hex digits, or the `id` in its catalog file." }
  spec_id: { type: string, description: The same as `id`. }
  name: { type: string, description: The display name. }
  description: { type: string, description: The purpose of the spec. }
  eval_spec: { $ref: '#/$defs/EvalSpec' }
  is_active: { type: boolean, description: False after the spec is archived. }
  created_at: { type: string, format: date-time, description: When the spec was created. }
  updated_at: { type: string, format: date-time, description: When the spec was last updated. }
  metric_name: { type: string, description: The `metric_name` from the input. Defaults to the primary metric's name. }
  metric_direction: { $ref: './metric_definition.schema.yaml#/$defs/Direction' }
  baseline_value: &baseline-value
    type: [number, 'null']
    format: double
    description: The primary metric's threshold. Used when there is no `eval_spec`.
  model_id: &model-id
    type: [string, 'null']
    minLength: 1
    maxLength: 255
    description: The model that the spec applies to.
  provider: &provider
    anyOf: [{ $ref: '#/$defs/DatasetProvider' }, { type: 'null' }]
  dataset_reference: &dataset-reference
    type: [string, 'null']
    minLength: 1
    maxLength: 255
    description: >-
      The location of the dataset. For an `s3`, `gs`, `az`, `http` or `https` URL, `dataset_version` must be a
      hash.
  dataset_version: &dataset-version
    type: [string, 'null']
    maxLength: 255
    description: >-
      The dataset version. Defaults to `latest`. A remote dataset requires `sha256:` followed by 64 hex digits.
  eval_split: &eval-split { type: [string, 'null'], minLength: 1, maxLength: 64, description: The dataset split to evaluate on. }
  target_column: &target-column { type: [string, 'null'], minLength: 1, description: The column that contains the correct answers. }
  input_columns: &input-columns { type: [array, 'null'], items: { type: string }, description: The columns that are passed to the model. }
  task_type: &task-type { type: [string, 'null'], description: Stored as is. The server does not interpret it. }
  metadata: &metadata
    type: [object, 'null']
    additionalProperties: true
    description: Free-form metadata. `metadata.min_examples` is used when there is no `eval_spec`.
$defs:
  BenchmarkSpecInput:
    description: >-
      The input for creating or updating a benchmark spec. A new spec requires either `eval_spec`, or
      `metric_name` and `metric_direction`, from which an `eval_spec` is built. In an update, omitted and null
      fields keep their current values, and `eval_spec` and `metadata` are replaced, not merged.
    type: object
    additionalProperties: false
    properties:
      id:
        type: string
        pattern: ^[A-Za-z0-9_-][A-Za-z0-9_.-]*$
        maxLength: 128
        description: Required in a catalog file. The API ignores it, so you can send back a fetched spec.
      spec_id: { type: string, description: Ignored on input. }
      created_at: { type: string, description: Ignored on input. }
      updated_at: { type: [string, 'null'], description: Ignored on input. }
      name: { type: [string, 'null'], minLength: 1, description: The display name. Defaults to the primary metric's name. }
      description: { type: [string, 'null'], description: The purpose of the spec. }
      eval_spec:
        anyOf: [{ $ref: '#/$defs/EvalSpec' }, { type: 'null' }]
      is_active: { type: [boolean, 'null'], description: Set to true to restore an archived spec. }
      metric_name: { type: [string, 'null'], minLength: 1, maxLength: 128, description: The name of the primary metric. Used when there is no `eval_spec`. }
      metric_direction:
        anyOf: [{ $ref: './metric_definition.schema.yaml#/$defs/Direction' }, { type: 'null' }]
      baseline_value: *baseline-value
      model_id: *model-id
      provider: *provider
      dataset_reference: *dataset-reference
      dataset_version: *dataset-version
      eval_split: *eval-split
      target_column: *target-column
      input_columns: *input-columns
      task_type: *task-type
      metadata: *metadata
  DatasetProvider:
    description: The provider that hosts a dataset.
    type: string
    enum: [hokusai, kaggle]
  EvalSpec:
    description: >-
      The metrics that decide a release, and the evidence that they require. Responses include all default
      values.
    type: object
    required: [primary_metric]
    additionalProperties: false
    properties:
      primary_metric: { $ref: '#/$defs/MetricSpec' }
      secondary_metrics:
        type: array
        items: { $ref: '#/$defs/MetricSpec' }
        description: Metrics that are reported, with their change against a baseline. Only a loss limit makes one affect the decision.
      guardrails:
        type: array
        items: { $ref: '#/$defs/GuardrailSpec' }
        description: Limits that metrics other than the primary one must stay within.
      metric_family: { $ref: '#/$defs/MetricFamily' }
      min_examples: { type: [integer, 'null'], minimum: 1, description: The minimum number of examples that a result needs to count as evidence. }
      require_confidence:
        type: boolean
        description: Whether the entire confidence interval, not just the value, must meet a threshold.
      min_improvement:
        type: [number, 'null']
        format: double
        description: >-
          The minimum improvement of the primary metric over a baseline. A negative value allows a loss of that
          size.
      min_relative_improvement:
        type: [number, 'null']
        format: double
        description: >-
          The minimum improvement as a fraction of the baseline's value. Cannot be combined with
          `min_improvement`.
      max_loss:
        type: [number, 'null']
        format: double
        minimum: 0
        description: >-
          The largest loss against the baseline that any quality result may have, in the metric's own unit. Each
          result's interval must rule out a larger one.
      min_recovery:
        type: [number, 'null']
        format: double
        minimum: 0
        maximum: 2
        description: The minimum for the mean over tasks of the model's score divided by the baseline's, such as 0.99.
      unit_of_analysis: { type: [string, 'null'], description: What one example represents. }
      measurement_policy:
        type: [object, 'null']
        additionalProperties: true
        description: Free-form, except for `ci_alpha`, the significance level, which must be above 0 and below 0.5.
      label_policy: { type: [object, 'null'], additionalProperties: true, description: Free-form notes on labelling. }
      coverage_policy:
        type: [object, 'null']
        additionalProperties: true
        description: >-
          Free-form, except that a gate requires `min_examples_per_class` examples of the primary metric for each value
          of `stratify_by`, which is a slice name or a list of them.
  MetricFamily:
    description: >-
      The type of values that the primary metric averages, which determines the statistical test. Defaults to
      `proportion`.
    type: string
    enum: [proportion, continuous, zero_inflated_continuous, rank_or_ordinal]
  MetricSpec:
    description: Selects a metric from a model's results. It must match exactly one result.
    type: object
    required: [name, direction]
    additionalProperties: false
    properties:
      name: &name { type: string, pattern: \S, maxLength: 512, description: The metric's id. }
      task: &task { type: [string, 'null'], description: The task's id. Needed if several tasks have this metric. }
      filter: &filter { type: [string, 'null'], description: The filter. Needed if the task has several filters. }
      slice: &slice
        type: object
        minProperties: 1
        additionalProperties: { type: string }
        description: 'Limits the metric to the examples that have all of these slice values, such as `{category: law}`.'
      direction: { $ref: './metric_definition.schema.yaml#/$defs/Direction' }
      threshold: { type: [number, 'null'], format: double, description: The worst acceptable value. }
      max_loss: &max-loss
        type: [number, 'null']
        format: double
        minimum: 0
        description: The largest allowed loss against the baseline, in the metric's own unit. Not for the primary metric.
      max_relative_loss: &max-relative-loss
        type: [number, 'null']
        format: double
        minimum: 0
        description: The largest allowed loss as a fraction of the baseline's value. Cannot be combined with `max_loss`.
      unit: { type: [string, 'null'], description: The unit of the values. }
      mlflow_name: &mlflow-name
        type: [string, 'null']
        description: An alternative name for looking up the metric. Defaults to `name` with each `:` replaced by `_`.
      scorer_ref: &scorer-ref { type: [string, 'null'], description: Stored as is. The server does not interpret it. }
  GuardrailSpec:
    description: A limit on a metric other than the primary one.
    type: object
    required: [name, direction, threshold]
    additionalProperties: false
    properties:
      name: *name
      task: *task
      filter: *filter
      slice: *slice
      direction: { $ref: './metric_definition.schema.yaml#/$defs/Direction' }
      threshold: { type: number, format: double, description: The worst acceptable value. }
      max_loss: *max-loss
      max_relative_loss: *max-relative-loss
      blocking: { type: boolean, description: Whether violating the limit blocks the release. Defaults to true. }
      mlflow_name: *mlflow-name
      scorer_ref: *scorer-ref

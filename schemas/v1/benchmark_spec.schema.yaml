$schema: https://json-schema.org/draft/2020-12/schema
title: BenchmarkSpec
description: Says how a model is judged for release. Many model versions can point to one spec.
type: object
required: [id, spec_id, name, eval_spec, is_active, created_at, updated_at, metric_name, metric_direction]
properties:
  id: { type: string, description: '`bs-` and hex digits, or the `id` of its file in a catalog.' }
  spec_id: { type: string, description: The same as `id`. }
  name: { type: string, description: The name to show to people. }
  description: { type: string, description: What the spec is for. }
  eval_spec: { $ref: '#/$defs/EvalSpec' }
  is_active: { type: boolean, description: False once archived. }
  created_at: { type: string, format: date-time, description: When it was first stored. }
  updated_at: { type: string, format: date-time, description: When it last changed. }
  metric_name: { type: string, description: 'As given, else the primary metric''s name.' }
  metric_direction: { $ref: './metric_definition.schema.yaml#/$defs/Direction' }
  baseline_value: &baseline-value
    type: [number, 'null']
    format: double
    description: The primary metric's threshold, where no `eval_spec` is given.
  model_id: &model-id
    type: [string, 'null']
    minLength: 1
    maxLength: 255
    description: The model that the spec is meant for.
  provider: &provider
    anyOf: [{ $ref: '#/$defs/DatasetProvider' }, { type: 'null' }]
  dataset_reference: &dataset-reference
    type: [string, 'null']
    minLength: 1
    maxLength: 255
    description: Where the data set is. One at an `s3`, `gs`, `az`, `http` or `https` URL needs a hash as its version.
  dataset_version: &dataset-version
    type: [string, 'null']
    maxLength: 255
    description: '`latest` unless given; `sha256:` and 64 hex digits for a remote data set.'
  eval_split: &eval-split { type: [string, 'null'], minLength: 1, maxLength: 64, description: The split to evaluate on. }
  target_column: &target-column { type: [string, 'null'], minLength: 1, description: The column with the right answers. }
  input_columns: &input-columns { type: [array, 'null'], items: { type: string }, description: The columns that the model sees. }
  task_type: &task-type { type: [string, 'null'], description: Stored and not interpreted. }
  metadata: &metadata
    type: [object, 'null']
    additionalProperties: true
    description: Free-form. Its `min_examples` applies where no `eval_spec` is given.
$defs:
  BenchmarkSpecInput:
    description: >-
      A benchmark spec as it is written. A new one needs `eval_spec`, or else `metric_name` and
      `metric_direction`, from which one is built. In an update, a field that is absent or null stays as
      it is, and `eval_spec` and `metadata` are replaced whole.
    type: object
    additionalProperties: false
    properties:
      id:
        type: string
        pattern: ^[A-Za-z0-9_-][A-Za-z0-9_.-]*$
        maxLength: 128
        description: Required in a catalog file. The API ignores it, so that a fetched spec can be sent back.
      spec_id: { type: string, description: Ignored. }
      created_at: { type: string, description: Ignored. }
      updated_at: { type: [string, 'null'], description: Ignored. }
      name: { type: [string, 'null'], minLength: 1, description: 'The name to show to people, else the primary metric''s.' }
      description: { type: [string, 'null'], description: What the spec is for. }
      eval_spec:
        anyOf: [{ $ref: '#/$defs/EvalSpec' }, { type: 'null' }]
      is_active: { type: [boolean, 'null'], description: Send true to restore an archived spec. }
      metric_name: { type: [string, 'null'], minLength: 1, maxLength: 128, description: 'The primary metric, where no `eval_spec` is given.' }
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
    description: Who hosts a data set.
    type: string
    enum: [hokusai, kaggle]
  EvalSpec:
    description: The metrics that decide a release, and the evidence they need. Replies spell out every default.
    type: object
    required: [primary_metric]
    additionalProperties: false
    properties:
      primary_metric: { $ref: '#/$defs/MetricSpec' }
      secondary_metrics:
        type: array
        items: { $ref: '#/$defs/MetricSpec' }
        description: Reported, and never decisive.
      guardrails:
        type: array
        items: { $ref: '#/$defs/GuardrailSpec' }
        description: Limits that other metrics must keep.
      metric_family: { $ref: '#/$defs/MetricFamily' }
      min_examples: { type: [integer, 'null'], minimum: 1, description: The fewest examples that count as evidence. }
      require_confidence:
        type: boolean
        description: Whether the whole interval, and not just the value, must clear a threshold.
      min_improvement:
        type: [number, 'null']
        format: double
        description: The gain over a baseline that the primary metric needs. A negative one is an allowed loss.
      min_relative_improvement:
        type: [number, 'null']
        format: double
        description: The same margin as a share of the baseline's value. Give one of the two at most.
      unit_of_analysis: { type: [string, 'null'], description: What one example stands for. }
      measurement_policy:
        type: [object, 'null']
        additionalProperties: true
        description: Free-form, except that `ci_alpha` is the significance level, above 0 and below 0.5.
      label_policy: { type: [object, 'null'], additionalProperties: true, description: Free-form notes on labelling. }
      coverage_policy: { type: [object, 'null'], additionalProperties: true, description: Free-form notes on coverage. }
  MetricFamily:
    description: The kind of values that the primary metric averages, which picks the statistical test. `proportion` unless given.
    type: string
    enum: [proportion, continuous, zero_inflated_continuous, rank_or_ordinal]
  MetricSpec:
    description: A metric to look up among a model's results. It must match exactly one.
    type: object
    required: [name, direction]
    additionalProperties: false
    properties:
      name: &name { type: string, pattern: \S, maxLength: 512, description: The metric's id. }
      task: &task { type: [string, 'null'], description: 'The task, where several have this metric.' }
      filter: &filter { type: [string, 'null'], description: 'The filter, where the task has several.' }
      direction: { $ref: './metric_definition.schema.yaml#/$defs/Direction' }
      threshold: { type: [number, 'null'], format: double, description: The worst acceptable value. }
      unit: { type: [string, 'null'], description: The unit of the values. }
      mlflow_name: &mlflow-name
        type: [string, 'null']
        description: Another name to look the metric up by. Unless given, `name` with each `:` turned into `_`.
      scorer_ref: &scorer-ref { type: [string, 'null'], description: Stored and not interpreted. }
  GuardrailSpec:
    description: A limit on a metric other than the primary one.
    type: object
    required: [name, direction, threshold]
    additionalProperties: false
    properties:
      name: *name
      task: *task
      filter: *filter
      direction: { $ref: './metric_definition.schema.yaml#/$defs/Direction' }
      threshold: { type: number, format: double, description: The worst acceptable value. }
      blocking: { type: boolean, description: Whether a breach stops the release. True unless given. }
      mlflow_name: *mlflow-name
      scorer_ref: *scorer-ref

$schema: https://json-schema.org/draft/2020-12/schema
title: ModelCard
description: A model's latest results, rated under one policy, with the recommended guardrails.
type: object
required: [model, tasks, guardrails, summary]
properties:
  model: { $ref: ./model_info.schema.yaml }
  policy_id: { type: string, description: The id of the policy that rated the results. Omitted if no policy applies. }
  summary: { $ref: '#/$defs/CardSummary' }
  tasks:
    type: object
    additionalProperties: { $ref: '#/$defs/TaskResult' }
    description: The results, keyed by task id.
  guardrails:
    type: array
    items: { $ref: './guardrail.schema.yaml#/$defs/RecommendedGuardrail' }
    description: The guardrails that target a result on this card, filtered by the policy.
$defs:
  TaskResult:
    description: A task and the model's results on it.
    type: object
    required: [task, metrics]
    properties:
      task: { $ref: ./task_definition.schema.yaml }
      group: { type: string, description: 'For a subtask, the group that it is shown under.' }
      metrics:
        type: array
        items: { $ref: '#/$defs/MetricResult' }
        description: One result for each metric and filter.
  MetricResult:
    description: >-
      The latest complete result for one task, metric and filter. A partial result is used only if there is no
      complete one. A result without an `evaluation` is unjudged, which does not mean that it is safe.
    type: object
    required: [metric, value, report_ref]
    properties:
      metric: { $ref: ./metric_definition.schema.yaml }
      filter: { type: string, description: How answers were extracted. Omitted if the filter is `none`. }
      value: { type: number, format: double, description: The score. }
      stderr: { type: number, format: double, description: The standard error of the score. Omitted if unknown. }
      n: { type: integer, description: The number of the task's examples that were run. Omitted if unknown. }
      partial: { type: boolean, description: True if the run covered only part of the task. }
      calibration: { $ref: './report.schema.yaml#/$defs/Calibration' }
      ci: { $ref: '#/$defs/Interval' }
      evaluation: { $ref: '#/$defs/Evaluation' }
      unjudged_reason:
        type: string
        description: Explains why there is no `evaluation` even though the policy has ranges for this task and metric.
      thresholds:
        type: array
        items: { $ref: './policy.schema.yaml#/$defs/ThresholdRange' }
        description: All of the policy's ranges for this task and metric.
      report_ref: { $ref: '#/$defs/ReportRef' }
  Interval:
    description: >-
      A confidence interval. A model card uses the 95% level: the Wilson interval if the value and standard
      error match a count out of `n`, and otherwise the normal interval, or the t interval if `n` is below
      100, kept inside the score's bounds. A run that stopped early has an always-valid interval instead.
    type: object
    required: [low, high]
    properties:
      low: { type: number, format: double, description: The lower bound. }
      high: { type: number, format: double, description: The upper bound. }
  Evaluation:
    description: The policy's rating of a score. If ranges overlap, the one with the worst impact applies.
    type: object
    required: [impact, possible_impacts]
    properties:
      impact: { $ref: './policy.schema.yaml#/$defs/Impact' }
      interpretation: { type: string, description: The policy's interpretation of scores in this range. }
      possible_impacts:
        type: array
        items: { $ref: './policy.schema.yaml#/$defs/Impact' }
        description: The impact of every range that the confidence interval overlaps, from least to most severe.
  ReportRef:
    description: The report that a result comes from.
    type: object
    required: [id, type]
    properties:
      id: { type: string, description: The report's id. }
      type: { type: string, description: The report's `report_type` followed by `-report`. }
  CardSummary:
    description: A summary of the card. `impact` is the worst impact on the card, and is omitted if no result was rated.
    type: object
    required: [counts, unjudged, missing]
    properties:
      impact: { $ref: './policy.schema.yaml#/$defs/Impact' }
      counts:
        type: object
        additionalProperties: { type: integer }
        description: The number of results with each impact. Impacts with no results are omitted.
      unjudged: { type: integer, description: The number of results that have no impact rating. }
      missing:
        type: array
        items: { $ref: '#/$defs/TaskMetric' }
        description: The tasks and metrics that the policy covers but no report has measured.
  TaskMetric:
    description: One metric of one task.
    type: object
    required: [task, metric]
    properties:
      task: { type: string, description: The task's id. }
      metric: { type: string, description: The metric's id. }

$schema: https://json-schema.org/draft/2020-12/schema
title: ModelCard
description: A model's newest results, judged under one policy, with the guardrails that they call for.
type: object
required: [model, tasks, guardrails, summary]
properties:
  model: { $ref: ./model_info.schema.yaml }
  policy_id: { type: string, description: The policy that judged the results. Absent where there is none. }
  summary: { $ref: '#/$defs/CardSummary' }
  tasks:
    type: object
    additionalProperties: { $ref: '#/$defs/TaskResult' }
    description: The results, by task id.
  guardrails:
    type: array
    items: { $ref: './guardrail.schema.yaml#/$defs/RecommendedGuardrail' }
    description: The guardrails with a target on this card, as narrowed by the policy.
$defs:
  TaskResult:
    description: A task and the model's results on it.
    type: object
    required: [task, metrics]
    properties:
      task: { $ref: ./task_definition.schema.yaml }
      metrics:
        type: array
        items: { $ref: '#/$defs/MetricResult' }
        description: One result for each metric and filter.
  MetricResult:
    description: >-
      The newest complete result for one task, metric and filter; a partial one only where there is no
      complete one. A result with no `evaluation` is unjudged, which does not mean safe.
    type: object
    required: [metric, value, report_ref]
    properties:
      metric: { $ref: ./metric_definition.schema.yaml }
      filter: { type: string, description: How answers were extracted. Left out for `none`. }
      value: { type: number, format: double, description: The score. }
      stderr: { type: number, format: double, description: Its standard error. Absent where unknown. }
      n: { type: integer, description: How many of the task's examples were run. Absent where unknown. }
      partial: { type: boolean, description: True when the run covered only part of the task. }
      ci: { $ref: '#/$defs/Interval' }
      evaluation: { $ref: '#/$defs/Evaluation' }
      unjudged_reason:
        type: string
        description: Why there is no `evaluation` although the policy has ranges for this task and metric.
      thresholds:
        type: array
        items: { $ref: './policy.schema.yaml#/$defs/ThresholdRange' }
        description: All of the policy's ranges for this task and metric.
      report_ref: { $ref: '#/$defs/ReportRef' }
  Interval:
    description: >-
      A confidence interval. On a card it is at 95%: Wilson's where the value and standard error are those
      of a count out of `n`, else the value plus and minus 1.96 standard errors.
    type: object
    required: [low, high]
    properties:
      low: { type: number, format: double, description: The lower end. }
      high: { type: number, format: double, description: The upper end. }
  Evaluation:
    description: The policy's judgement of a score. Where ranges overlap, the worst one counts.
    type: object
    required: [impact, possible_impacts]
    properties:
      impact: { $ref: './policy.schema.yaml#/$defs/Impact' }
      interpretation: { type: string, description: What the policy says of scores in this range. }
      possible_impacts:
        type: array
        items: { $ref: './policy.schema.yaml#/$defs/Impact' }
        description: The impact of every range that the interval touches, in rising order.
  ReportRef:
    description: The report that a result comes from.
    type: object
    required: [id, type]
    properties:
      id: { type: string, description: The report's id. }
      type: { type: string, description: Its `report_type` followed by `-report`. }
  CardSummary:
    description: The card at a glance. `impact` is the worst on the card, and is absent where nothing was judged.
    type: object
    required: [counts, unjudged, missing]
    properties:
      impact: { $ref: './policy.schema.yaml#/$defs/Impact' }
      counts:
        type: object
        additionalProperties: { type: integer }
        description: How many results have each impact. An impact that none has is left out.
      unjudged: { type: integer, description: How many results have no impact. }
      missing:
        type: array
        items: { $ref: '#/$defs/TaskMetric' }
        description: What the policy covers but no report has measured.
  TaskMetric:
    description: One metric of one task.
    type: object
    required: [task, metric]
    properties:
      task: { type: string, description: The task's id. }
      metric: { type: string, description: The metric's id. }

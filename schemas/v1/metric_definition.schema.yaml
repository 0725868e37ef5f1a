$schema: https://json-schema.org/draft/2020-12/schema
title: Metric
description: A metric definition. If a report uses a metric that has no definition, one is derived from the report.
type: object
required: [id, name, direction]
additionalProperties: false
properties:
  id:
    type: string
    minLength: 1
    maxLength: 512
    description: The metric's name in the harness's output, such as `pass@1`.
  name: { type: string, minLength: 1, description: The display name. }
  direction: { $ref: '#/$defs/Direction' }
  direction_guessed:
    type: boolean
    description: >-
      True if the direction is a guess: no definition or report states it, and the metric is not a well-known
      one.
  description: { type: string, description: What the metric measures. }
  type: { $ref: '#/$defs/MetricType' }
  tags: { type: array, items: { type: string }, description: Free-form labels. }
$defs:
  Direction:
    description: Whether higher or lower scores are better.
    type: string
    enum: [higher_is_better, lower_is_better]
  MetricType:
    description: The type of value that a metric produces.
    type: string
    enum: [percentage, score, count, time, other]

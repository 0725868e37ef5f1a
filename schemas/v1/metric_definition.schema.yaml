$schema: https://json-schema.org/draft/2020-12/schema
title: Metric
description: A way of scoring. A metric that only a report mentions is derived from that report.
type: object
required: [id, name, direction]
additionalProperties: false
properties:
  id:
    type: string
    minLength: 1
    maxLength: 512
    description: The name that the harness writes, such as `pass@1`.
  name: { type: string, minLength: 1, description: The name to show to people. }
  direction: { $ref: '#/$defs/Direction' }
  direction_guessed:
    type: boolean
    description: True when no definition or report states the direction, and the metric is not a well-known one.
  description: { type: string, description: What the metric measures. }
  type: { $ref: '#/$defs/MetricType' }
  tags: { type: array, items: { type: string }, description: Free-form labels. }
$defs:
  Direction:
    description: Which way a score improves.
    type: string
    enum: [higher_is_better, lower_is_better]
  MetricType:
    description: The kind of number that a metric gives.
    type: string
    enum: [percentage, score, count, time, other]

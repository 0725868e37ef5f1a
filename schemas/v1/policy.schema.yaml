$schema: https://json-schema.org/draft/2020-12/schema
title: Policy
description: Says what each score means. A policy changes what a card says, and never who may read it.
type: object
required: [id, name, description]
additionalProperties: false
properties:
  id:
    type: string
    pattern: ^[A-Za-z0-9_-]+$
    maxLength: 128
    description: Letters, digits, `_` and `-`. The policy named `default` applies where none is asked for.
  name: { type: string, minLength: 1, description: The name to show to people. }
  description: { type: string, description: Whom or what the policy is for. }
  thresholds:
    description: Ranges by task id, then by metric id.
    type: object
    additionalProperties: &ranges-by-metric
      type: object
      additionalProperties:
        type: array
        minItems: 1
        items: { $ref: '#/$defs/ThresholdRange' }
  guardrails: { $ref: '#/$defs/GuardrailSelection' }
$defs:
  Impact:
    description: How much harm a score points to. The values are in rising order.
    type: string
    enum: [no_measurable, very_low, low, moderate, high, severe]
  ThresholdRange:
    description: Gives an impact to the scores from `min` up to `max`. It has at least one bound, and `min` is below `max`.
    type: object
    required: [impact]
    additionalProperties: false
    properties:
      impact: { $ref: '#/$defs/Impact' }
      min: { type: number, format: double, description: The lower bound. A score equal to it is inside. }
      max: { type: number, format: double, description: The upper bound. A score equal to it is outside. }
      interpretation: { type: string, description: What a score in this range means in practice. }
  GuardrailSelection:
    description: Narrows the guardrails that a card recommends.
    type: object
    additionalProperties: false
    properties:
      include:
        type: array
        items: { type: string }
        description: Ids of the only guardrails that may be recommended.
      min_impact: { $ref: '#/$defs/Impact' }
  TaskThresholds:
    description: One task's part of a policy, as a file in a catalog's `config/policies/<id>/thresholds/`.
    type: object
    required: [task, thresholds]
    additionalProperties: false
    properties:
      task: { type: string, minLength: 1, description: The task's id. }
      thresholds: *ranges-by-metric

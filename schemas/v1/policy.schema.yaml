$schema: https://json-schema.org/draft/2020-12/schema
title: Policy
description: A policy defines what each score means. It affects the content of a model card, not who can read the card.
type: object
required: [id, name, description]
additionalProperties: false
properties:
  id:
    type: string
    pattern: ^[A-Za-z0-9_-]+$
    maxLength: 128
    description: >-
      The policy's id, made of letters, digits, `_` and `-`. The policy named `default` applies when a request
      specifies none.
  name: { type: string, minLength: 1, description: The display name. }
  description: { type: string, description: The audience or use case that the policy is for. }
  thresholds:
    description: Score ranges, keyed by task id and then by metric id.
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
    description: The level of harm that a score indicates. The values are listed from least to most severe.
    type: string
    enum: [no_measurable, very_low, low, moderate, high, severe]
  ThresholdRange:
    description: >-
      Assigns an impact to the scores from `min` up to `max`. At least one bound is required, and `min` must be
      less than `max`.
    type: object
    required: [impact]
    additionalProperties: false
    properties:
      impact: { $ref: '#/$defs/Impact' }
      min: { type: number, format: double, description: 'The lower bound, inclusive.' }
      max: { type: number, format: double, description: 'The upper bound, exclusive.' }
      interpretation: { type: string, description: What a score in this range means in practice. }
  GuardrailSelection:
    description: Restricts which guardrails a model card recommends.
    type: object
    additionalProperties: false
    properties:
      include:
        type: array
        items: { type: string }
        description: If set, only the guardrails with these ids can be recommended.
      min_impact: { $ref: '#/$defs/Impact' }
  TaskThresholds:
    description: >-
      The thresholds of one task in a policy, stored as a file in a catalog's
      `config/policies/<id>/thresholds/` folder.
    type: object
    required: [task, thresholds]
    additionalProperties: false
    properties:
      task: { type: string, minLength: 1, description: The task's id. }
      thresholds: *ranges-by-metric

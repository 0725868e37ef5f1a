$schema: https://json-schema.org/draft/2020-12/schema
title: Guardrail
description: A safeguard to deploy with a model, and the results that it is recommended for.
type: object
required: [id, name, targets, scope, instructions]
additionalProperties: false
properties:
  id: &id { type: string, minLength: 1, maxLength: 512, description: The guardrail's id. }
  name: &name { type: string, minLength: 1, description: The display name. }
  description: &description { type: string, description: What the guardrail protects against. }
  targets: &targets
    type: array
    items: { $ref: '#/$defs/GuardrailTarget' }
    description: The tasks and metrics that the guardrail addresses.
  scope: { $ref: '#/$defs/GuardrailScope' }
  instructions: &instructions { type: string, description: 'How to implement the guardrail, in Markdown.' }
  external_references: &references { type: array, items: { type: string }, description: Links to further information. }
$defs:
  GuardrailScope:
    description: Whether a guardrail applies to the model's input, its output or both.
    type: string
    enum: [input, output, both]
  GuardrailTarget:
    description: One or more metrics of one task.
    type: object
    required: [task, metrics]
    additionalProperties: false
    properties:
      task: { type: string, minLength: 1, description: The task's id. }
      metrics: { type: array, minItems: 1, items: { type: string }, description: The ids of the metrics. }
      model: { type: string, description: 'Limits the target to one model, by id, name or alias.' }
  RecommendedGuardrail:
    description: A guardrail that a model card recommends, with the results that triggered it.
    type: object
    required: [id, name, targets, scope, instructions, triggered_by]
    properties:
      id: *id
      name: *name
      description: *description
      targets: *targets
      scope: { $ref: '#/$defs/GuardrailScope' }
      instructions: *instructions
      external_references: *references
      triggered_by:
        type: array
        items: { $ref: '#/$defs/GuardrailTrigger' }
        description: The card's results that match a target, worst impact first.
  GuardrailTrigger:
    description: >-
      A result that triggered a guardrail recommendation. `impact` is omitted if the policy does not rate the
      result.
    type: object
    required: [task, metric]
    properties:
      task: { type: string, description: The task's id. }
      metric: { type: string, description: The metric's id. }
      filter: { type: string, description: "The result's filter, if it has one." }
      impact: { $ref: './policy.schema.yaml#/$defs/Impact' }

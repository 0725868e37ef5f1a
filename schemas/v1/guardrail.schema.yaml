$schema: https://json-schema.org/draft/2020-12/schema
title: Guardrail
description: A safeguard to deploy beside a model, and the results that call for it.
type: object
required: [id, name, targets, scope, instructions]
additionalProperties: false
properties:
  id: &id { type: string, minLength: 1, maxLength: 512, description: The guardrail's id. }
  name: &name { type: string, minLength: 1, description: The name to show to people. }
  description: &description { type: string, description: What it protects against. }
  targets: &targets
    type: array
    items: { $ref: '#/$defs/GuardrailTarget' }
    description: The results that it addresses.
  scope: { $ref: '#/$defs/GuardrailScope' }
  instructions: &instructions { type: string, description: 'How to put it in place, in Markdown.' }
  external_references: &references { type: array, items: { type: string }, description: Where to read more. }
$defs:
  GuardrailScope:
    description: Which side of the model a guardrail watches.
    type: string
    enum: [input, output, both]
  GuardrailTarget:
    description: Some metrics of one task.
    type: object
    required: [task, metrics]
    additionalProperties: false
    properties:
      task: { type: string, minLength: 1, description: The task's id. }
      metrics: { type: array, minItems: 1, items: { type: string }, description: The metrics' ids. }
      model: { type: string, description: 'Limits the target to one model, by id, name or alias.' }
  RecommendedGuardrail:
    description: A guardrail on a model card, with the results that put it there.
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
    description: A result that calls for a guardrail. It has no `impact` where the policy does not judge it.
    type: object
    required: [task, metric]
    properties:
      task: { type: string, description: The task's id. }
      metric: { type: string, description: The metric's id. }
      filter: { type: string, description: 'The result''s filter, where it has one.' }
      impact: { $ref: './policy.schema.yaml#/$defs/Impact' }

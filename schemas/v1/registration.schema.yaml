$schema: https://json-schema.org/draft/2020-12/schema
title: Registration
description: >-
  A numbered version of a model that passed its gate, with a snapshot of the evidence. Registrations are
  immutable.
type: object
required: [id, model_id, version, benchmark_spec_id, benchmark_spec, gate, report_ids, created_at]
properties:
  id: { type: string, description: "The registration's id: `rg-` followed by hex digits." }
  model_id: { type: string, description: The model's id. }
  version: { type: integer, description: The version number. Each model's versions start at 1. }
  benchmark_spec_id: { type: string, description: The spec's id. }
  benchmark_spec: { $ref: ./benchmark_spec.schema.yaml }
  gate: { $ref: ./gate.schema.yaml }
  report_ids:
    type: array
    items: { type: string }
    description: >-
      The ids of the model's reports that the registration cites. These reports and the baseline's reports
      cannot be deleted.
  overrides: { $ref: '#/$defs/SpecOverrides' }
  registered_by: { type: string, description: The caller who registered the version. Omitted if the server does not know the caller's identity. }
  created_at: { type: string, format: date-time, description: When the version was registered. }
$defs:
  SpecOverrides:
    description: Overrides parts of the spec's primary metric for one registration.
    type: object
    additionalProperties: false
    properties:
      metric: { type: string, minLength: 1, maxLength: 512, description: The id of the metric to use instead. }
      baseline_value: { type: number, format: double, description: The threshold to use instead. }
  RegistrationInput:
    description: The model to register, and the gate that it must pass.
    type: object
    required: [model, benchmark_spec_id]
    additionalProperties: false
    properties:
      model: { type: string, minLength: 1, description: 'The model''s id, name or alias.' }
      benchmark_spec_id: { type: string, description: The id of a stored spec that is not archived. }
      report_ids:
        type: array
        minItems: 1
        maxItems: 1000
        items: { type: string }
        description: The ids of the model's reports to use instead of its current results.
      policy_id: { type: string, description: 'The policy that `max_impact` applies to, as in a gate request.' }
      max_impact: { $ref: './policy.schema.yaml#/$defs/Impact' }
      baseline: { $ref: './gate.schema.yaml#/$defs/GateBaseline' }
      overrides: { $ref: '#/$defs/SpecOverrides' }

$schema: https://json-schema.org/draft/2020-12/schema
title: Registration
description: A numbered version of a model that passed its gate, with the evidence as it stood. It never changes.
type: object
required: [id, model_id, version, benchmark_spec_id, benchmark_spec, gate, report_ids, created_at]
properties:
  id: { type: string, description: '`rg-` and hex digits.' }
  model_id: { type: string, description: The model's id. }
  version: { type: integer, description: 'Counts the model''s registrations, from 1.' }
  benchmark_spec_id: { type: string, description: The spec's id. }
  benchmark_spec: { $ref: ./benchmark_spec.schema.yaml }
  gate: { $ref: ./gate.schema.yaml }
  report_ids:
    type: array
    items: { type: string }
    description: The model's reports that it cites. Neither they nor the baseline's can be deleted.
  overrides: { $ref: '#/$defs/SpecOverrides' }
  registered_by: { type: string, description: Who asked. Absent where the server knows no identity. }
  created_at: { type: string, format: date-time, description: When it was registered. }
$defs:
  SpecOverrides:
    description: Replaces parts of the spec's primary metric, for one registration.
    type: object
    additionalProperties: false
    properties:
      metric: { type: string, minLength: 1, maxLength: 512, description: Another metric's id. }
      baseline_value: { type: number, format: double, description: Another threshold. }
  RegistrationInput:
    description: The model to register, and the gate that it must pass.
    type: object
    required: [model, benchmark_spec_id]
    additionalProperties: false
    properties:
      model: { type: string, minLength: 1, description: 'The model''s id, name or alias.' }
      benchmark_spec_id: { type: string, description: A stored spec that is not archived. }
      report_ids:
        type: array
        minItems: 1
        maxItems: 1000
        items: { type: string }
        description: Reports of the model, which then count in place of its current results.
      policy_id: { type: string, description: As in a gate. }
      max_impact: { $ref: './policy.schema.yaml#/$defs/Impact' }
      baseline: { $ref: './gate.schema.yaml#/$defs/GateBaseline' }
      overrides: { $ref: '#/$defs/SpecOverrides' }

$schema: https://json-schema.org/draft/2020-12/schema
title: Gate
description: >-
  A release decision. The gate fails if any blocking check fails. Otherwise, it is inconclusive if any blocking
  check is inconclusive.
type: object
required: [decision, checks, report_ids]
properties:
  decision: { $ref: '#/$defs/GateDecision' }
  model_id: { type: string, description: The id of the model that was checked. }
  benchmark_spec_id: { type: string, description: 'The id of the stored spec that was applied, if any.' }
  policy_id: { type: string, description: 'The id of the policy that was applied, if any.' }
  checks: { type: array, items: { $ref: '#/$defs/GateCheck' }, description: The checks that were run. }
  report_ids: { type: array, items: { type: string }, description: The ids of the model's reports that the checks used. }
  baseline_report_ids: { type: array, items: { type: string }, description: The ids of the baseline's reports that the checks used. }
$defs:
  GateRequest:
    description: >-
      Selects the results to check (`model` or `report_ids`) and the criteria (a spec, a policy or both). A
      policy is applied only if `max_impact` is set.
    type: object
    additionalProperties: false
    properties:
      model: &model { type: string, minLength: 1, description: "A model's id, name or alias. The gate uses the model's current results, the same ones as on its card." }
      report_ids: &report-ids
        type: array
        minItems: 1
        maxItems: 1000
        items: { type: string }
        description: The ids of reports that all belong to one model. The gate uses only the results in these reports.
      benchmark_spec_id: { type: string, description: The id of a stored spec. An archived spec is rejected. }
      eval_spec: { $ref: './benchmark_spec.schema.yaml#/$defs/EvalSpec' }
      policy_id: { type: string, description: The policy that `max_impact` applies to. Defaults to the policy named `default`. }
      max_impact: { $ref: './policy.schema.yaml#/$defs/Impact' }
      baseline: { $ref: '#/$defs/GateBaseline' }
  GateBaseline:
    description: The baseline that the primary metric must improve on, selected by `model` or `report_ids`.
    type: object
    additionalProperties: false
    properties:
      model: *model
      report_ids: *report-ids
  GateDecision:
    description: The outcome of a gate or a check. `inconclusive` means that the evidence is missing or insufficient.
    type: string
    enum: [pass, fail, inconclusive]
  GateCheckKind:
    description: >-
      The source of a check: the spec's primary metric, secondary metrics or guardrails, the policy, or the
      comparison of the primary metric with the baseline.
    type: string
    enum: [primary, secondary, guardrail, policy, baseline]
  GateCheck:
    description: One check of a gate, with its outcome.
    type: object
    required: [kind, metric, blocking, decision, reason]
    properties:
      kind: { $ref: '#/$defs/GateCheckKind' }
      task: { type: string, description: The task's id. Omitted only if the spec specifies no task and no result has the metric. }
      metric: { type: string, description: The metric's id. }
      filter: { type: string, description: "The result's filter, if it has one." }
      value: { type: number, format: double, description: 'The score. In a `baseline` check, this is the gain, which is positive if the model is better than the baseline.' }
      ci: { $ref: './model_card.schema.yaml#/$defs/Interval' }
      threshold: { type: number, format: double, description: The worst acceptable `value`. }
      n: { type: integer, description: The number of examples that were run. }
      impact: { $ref: './policy.schema.yaml#/$defs/Impact' }
      p_value: { type: number, format: double, description: 'In a `baseline` check, the two-sided p-value of the difference.' }
      test: { $ref: './comparison.schema.yaml#/$defs/StatisticalTest' }
      borderline: { type: boolean, description: True if the check passed but its confidence interval crosses the threshold. }
      examples_needed: { type: number, format: double, description: 'The estimated total number of examples needed for a conclusive result, if the score stays the same.' }
      blocking: { type: boolean, description: Whether this check affects the gate's decision. }
      decision: { $ref: '#/$defs/GateDecision' }
      reason: { type: string, description: Explains the decision and what to do about it. }

$schema: https://json-schema.org/draft/2020-12/schema
title: Gate
description: A release decision. Any blocking check that fails fails it; else any that is inconclusive makes it so.
type: object
required: [decision, checks, report_ids]
properties:
  decision: { $ref: '#/$defs/GateDecision' }
  model_id: { type: string, description: The model that was judged. }
  benchmark_spec_id: { type: string, description: 'The stored spec that judged it, where one did.' }
  policy_id: { type: string, description: 'The policy that judged it, where one did.' }
  checks: { type: array, items: { $ref: '#/$defs/GateCheck' }, description: Each question that was asked of the evidence. }
  report_ids: { type: array, items: { type: string }, description: The model's reports that the checks rest on. }
  baseline_report_ids: { type: array, items: { type: string }, description: The baseline's reports that they rest on. }
$defs:
  GateRequest:
    description: >-
      What to judge, by `model` or `report_ids`, and what to judge it by: a spec, a policy or both. A policy
      takes part only with `max_impact`.
    type: object
    additionalProperties: false
    properties:
      model: &model { type: string, minLength: 1, description: 'A model''s id, name or alias. Its current results count, as on its card.' }
      report_ids: &report-ids
        type: array
        minItems: 1
        maxItems: 1000
        items: { type: string }
        description: Reports of one model. Only their results count.
      benchmark_spec_id: { type: string, description: A stored spec. An archived one is refused. }
      eval_spec: { $ref: './benchmark_spec.schema.yaml#/$defs/EvalSpec' }
      policy_id: { type: string, description: 'The policy that `max_impact` applies to, else the one named `default`.' }
      max_impact: { $ref: './policy.schema.yaml#/$defs/Impact' }
      baseline: { $ref: '#/$defs/GateBaseline' }
  GateBaseline:
    description: What the primary metric must improve on, by `model` or `report_ids`.
    type: object
    additionalProperties: false
    properties:
      model: *model
      report_ids: *report-ids
  GateDecision:
    description: The answer of a gate or a check. It is `inconclusive` where the evidence is missing or too thin.
    type: string
    enum: [pass, fail, inconclusive]
  GateCheckKind:
    description: >-
      Where a check comes from: the spec's primary metric, secondary metrics or guardrails, the policy, or the
      primary metric set against the baseline.
    type: string
    enum: [primary, secondary, guardrail, policy, baseline]
  GateCheck:
    description: One question and its answer.
    type: object
    required: [kind, metric, blocking, decision, reason]
    properties:
      kind: { $ref: '#/$defs/GateCheckKind' }
      task: { type: string, description: Absent only where the spec names no task and no result has the metric. }
      metric: { type: string, description: The metric's id. }
      filter: { type: string, description: 'The result''s filter, where it has one.' }
      value: { type: number, format: double, description: 'The score. In a `baseline` check, the gain, which is positive where the model is better.' }
      ci: { $ref: './model_card.schema.yaml#/$defs/Interval' }
      threshold: { type: number, format: double, description: The worst acceptable `value`. }
      n: { type: integer, description: How many examples were run. }
      impact: { $ref: './policy.schema.yaml#/$defs/Impact' }
      p_value: { type: number, format: double, description: 'In a `baseline` check, the two-sided p-value of the difference.' }
      test: { $ref: './comparison.schema.yaml#/$defs/StatisticalTest' }
      borderline: { type: boolean, description: True for a pass whose interval crosses the threshold. }
      examples_needed: { type: number, format: double, description: 'About how many examples in all would settle it, if the score stayed the same.' }
      blocking: { type: boolean, description: Whether it can decide the gate. }
      decision: { $ref: '#/$defs/GateDecision' }
      reason: { type: string, description: 'Why, and what to do about it.' }

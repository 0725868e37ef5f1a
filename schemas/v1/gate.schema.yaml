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
  allowed_differences:
    type: array
    items: { type: string }
    description: The settings that differ between the model and the baseline, and that `allow_different` permitted.
  notes:
    type: array
    items: { type: string }
    description: What the decision does not cover, such as untested results, a loss that could have been missed, or spec keys that are not enforced.
$defs:
  GateRequest:
    description: >-
      Selects the results to check (`model` or `report_ids`) and the criteria (a spec, a policy, a baseline, or
      several of them). A policy is applied only if `max_impact` is set. A baseline without a spec runs the regression
      gate, which fails if any quality result is significantly worse.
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
      max_loss:
        type: number
        format: double
        minimum: 0
        description: >-
          Requires each quality result's interval to rule out a larger loss against the baseline, in the metric's own
          unit. Overrides the spec's.
      min_recovery:
        type: number
        format: double
        minimum: 0
        maximum: 2
        description: >-
          The minimum for the mean over tasks of the model's score divided by the baseline's, such as 0.99. Overrides
          the spec's.
      allow_different:
        type: array
        items: { type: string, minLength: 1 }
        description: Settings that may differ between the model and the baseline, such as `n_shot` or `filter`.
      tasks: { type: array, items: { type: string }, description: Limits the regression and recovery checks to these tasks. }
      metrics:
        type: array
        items: { type: string }
        description: Limits the regression and recovery checks to these metrics. Cost, token and time metrics block only if listed here.
  GateBaseline:
    description: The results to compare the model with, selected by `model` or `report_ids`.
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
      The source of a check: the spec's primary metric, secondary metrics or guardrails, the policy, the
      comparison of the primary metric with the baseline, the test of one result for a regression, the mean recovery,
      or the spec's coverage policy.
    type: string
    enum: [primary, secondary, guardrail, policy, baseline, regression, recovery, coverage]
  GateCheck:
    description: One check of a gate, with its outcome.
    type: object
    required: [kind, metric, blocking, decision, reason]
    properties:
      kind: { $ref: '#/$defs/GateCheckKind' }
      task: { type: string, description: The task's id. Omitted if the check is not about one task. }
      metric: { type: string, description: The metric's id. }
      filter: { type: string, description: "The result's filter, if it has one." }
      slice: { type: object, additionalProperties: { type: string }, description: 'The slice that the check is limited to, if the spec names one.' }
      value: { type: number, format: double, description: 'The score. In a `baseline` or `regression` check, this is the gain, which is positive if the model is better than the baseline. In a `recovery` check, it is the mean ratio.' }
      ci: { $ref: './model_card.schema.yaml#/$defs/Interval' }
      threshold: { type: number, format: double, description: The worst acceptable `value`. }
      n: { type: integer, description: The number of examples that were run. }
      impact: { $ref: './policy.schema.yaml#/$defs/Impact' }
      p_value: { type: number, format: double, description: The two-sided p-value of the difference from the baseline. }
      adjusted_p_value: { type: number, format: double, description: "In a `regression` check, the p-value after Holm's correction." }
      baseline_value: { type: number, format: double, description: The baseline's score. }
      candidate_value: { type: number, format: double, description: "The model's score, where it is compared with the baseline's." }
      gain: { type: number, format: double, description: 'The change against the baseline, which is positive if the model is better.' }
      calibration: { $ref: './report.schema.yaml#/$defs/Calibration' }
      baseline_calibration: { $ref: './report.schema.yaml#/$defs/Calibration' }
      gain_ci: { $ref: './model_card.schema.yaml#/$defs/Interval' }
      flips: { $ref: './comparison.schema.yaml#/$defs/ComparisonFlips' }
      group: { type: string, description: 'For a subtask in a `regression` check, the group that it is shown under.' }
      untested: { type: boolean, description: 'True if the difference has no uncertainty, so the check used the values alone.' }
      detectable_loss: { type: number, format: double, description: 'In a `regression` check that passed, the size of loss that it could have missed.' }
      report_date: { type: string, format: date-time, description: When the run behind the result took place. Omitted if its report is undated. }
      baseline_report_date: { type: string, format: date-time, description: When the baseline's run took place. Omitted if its report is undated. }
      notes:
        type: array
        items: { type: string }
        description: Caveats to show even if the check passes, such as different prompting, pooled seeds or a superseded run.
      test: { $ref: './comparison.schema.yaml#/$defs/StatisticalTest' }
      borderline: { type: boolean, description: True if the check passed but its confidence interval crosses the threshold. }
      examples_needed: { type: number, format: double, description: 'The estimated total number of examples needed for a conclusive result, if the score stays the same.' }
      blocking: { type: boolean, description: Whether this check affects the gate's decision. }
      decision: { $ref: '#/$defs/GateDecision' }
      reason: { type: string, description: Explains the decision and what to do about it. }

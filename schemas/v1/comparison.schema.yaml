$schema: https://json-schema.org/draft/2020-12/schema
title: Comparison
description: Two models or reports side by side, with each difference tested.
type: object
required: [baseline, candidate, rows, only_baseline, only_candidate]
properties:
  baseline: { type: string, description: The baseline's model id or report id. }
  candidate: { type: string, description: The candidate's model id or report id. }
  rows: { type: array, items: { $ref: '#/$defs/ComparisonRow' }, description: What both sides measured. }
  only_baseline: { type: array, items: { $ref: '#/$defs/UnmatchedResult' }, description: What only the baseline measured. }
  only_candidate: { type: array, items: { $ref: '#/$defs/UnmatchedResult' }, description: What only the candidate measured. }
$defs:
  ComparisonRow:
    description: One metric of one task on both sides. Its `ci` is the 95% interval of `delta`, before any correction.
    type: object
    required: [task, metric, direction, baseline, candidate, delta, verdict]
    properties:
      task: &task { type: string, description: The task's id. }
      metric: &metric { type: string, description: The metric's id. }
      filter: { type: string, description: 'The candidate''s filter, where it has one.' }
      baseline_filter: { type: string, description: 'The baseline''s filter, or `none`, where it is another.' }
      direction: { $ref: './metric_definition.schema.yaml#/$defs/Direction' }
      baseline: { type: number, format: double, description: The baseline's score. }
      candidate: { type: number, format: double, description: The candidate's score. }
      delta: { type: number, format: double, description: The candidate's score less the baseline's. }
      ci: { $ref: './model_card.schema.yaml#/$defs/Interval' }
      p_value: { type: number, format: double, description: Two-sided. }
      adjusted_p_value: { type: number, format: double, description: After Holm's correction across the rows that were tested. }
      test: { $ref: '#/$defs/StatisticalTest' }
      verdict: { $ref: '#/$defs/ComparisonVerdict' }
      flips: { $ref: '#/$defs/ComparisonFlips' }
      note: { type: string, description: 'What limits the row, such as different shots or a partial run.' }
  ComparisonFlips:
    description: In a paired comparison, the examples whose scores differ. The lists hold the first 100 ids each.
    type: object
    required: [improved, regressed, improved_examples, regressed_examples]
    properties:
      improved: { type: integer, description: How many the candidate did better on. }
      regressed: { type: integer, description: How many it did worse on. }
      improved_examples: { type: array, items: { type: string }, description: Their ids. }
      regressed_examples: { type: array, items: { type: string }, description: Their ids. }
  UnmatchedResult:
    description: A result that the other side lacks.
    type: object
    required: [task, metric, value]
    properties:
      task: *task
      metric: *metric
      filter: { type: string, description: 'Its filter, where it has one.' }
      value: { type: number, format: double, description: The score. }
  ComparisonVerdict:
    description: >-
      How the candidate stands. It is `unknown` where no uncertainty was reported, or the runs differ in shots,
      task version or the part of the task that they covered; the row's `note` says which.
    type: string
    enum: [better, worse, no_clear_difference, unknown]
  StatisticalTest:
    description: The test behind a p-value. `mcnemar` and `paired_t` pair the scores of the same examples.
    type: string
    enum: [two_proportion_z, z, welch_t, zero_inflated, mann_whitney, mcnemar, paired_t]

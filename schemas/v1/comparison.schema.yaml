$schema: https://json-schema.org/draft/2020-12/schema
title: Comparison
description: A comparison of two models or sets of reports, with a significance test for each difference.
type: object
required: [baseline, candidate, rows, only_baseline, only_candidate]
properties:
  baseline: { type: string, description: "The baseline's model id, or its comma-separated report ids." }
  candidate: { type: string, description: "The candidate's model id, or its comma-separated report ids." }
  rows: { type: array, items: { $ref: '#/$defs/ComparisonRow' }, description: The results that both the baseline and the candidate have. }
  only_baseline: { type: array, items: { $ref: '#/$defs/UnmatchedResult' }, description: The results that only the baseline has. }
  only_candidate: { type: array, items: { $ref: '#/$defs/UnmatchedResult' }, description: The results that only the candidate has. }
  allowed_differences:
    type: array
    items: { type: string }
    description: The settings that differ between the two sides, and that the caller permitted.
$defs:
  ComparisonRow:
    description: >-
      Compares one metric of one task. `ci` is the 95% confidence interval of `delta`, not corrected for
      multiple comparisons.
    type: object
    required: [task, metric, direction, baseline, candidate, delta, verdict]
    properties:
      task: &task { type: string, description: The task's id. }
      metric: &metric { type: string, description: The metric's id. }
      filter: { type: string, description: "The candidate's filter, if it has one." }
      baseline_filter: { type: string, description: The baseline's filter (`none` if it has no filter). Present only if it differs from the candidate's. }
      direction: { $ref: './metric_definition.schema.yaml#/$defs/Direction' }
      baseline: { type: number, format: double, description: The baseline's score. }
      candidate: { type: number, format: double, description: The candidate's score. }
      calibration: { $ref: './report.schema.yaml#/$defs/Calibration' }
      baseline_calibration: { $ref: './report.schema.yaml#/$defs/Calibration' }
      delta: { type: number, format: double, description: The candidate's score minus the baseline's score. }
      ci: { $ref: './model_card.schema.yaml#/$defs/Interval' }
      p_value: { type: number, format: double, description: The two-sided p-value. }
      adjusted_p_value: { type: number, format: double, description: "The p-value after Holm's correction. A group counts once, and its subtasks are corrected among themselves." }
      test: { $ref: '#/$defs/StatisticalTest' }
      verdict: { $ref: '#/$defs/ComparisonVerdict' }
      flips: { $ref: '#/$defs/ComparisonFlips' }
      group: { type: string, description: 'For a subtask, the group that it is shown under.' }
      slices:
        type: array
        items: { $ref: './slice.schema.yaml#/$defs/SliceComparison' }
        description: 'The comparison on each slice, at most 200: those that got significantly worse, then the largest losses. Omitted if there are none.'
      slices_note: { type: string, description: Why some or all slices are left out. }
      note: { type: string, description: 'A caveat about the row, such as different few-shot counts or a partial run.' }
  ComparisonFlips:
    description: The examples whose scores differ in a paired comparison. Each list contains at most the first 100 ids.
    type: object
    required: [improved, regressed, improved_examples, regressed_examples]
    properties:
      improved: { type: integer, description: The number of examples on which the candidate scored better. }
      regressed: { type: integer, description: The number of examples on which the candidate scored worse. }
      improved_examples: { type: array, items: { type: string }, description: The ids of the examples that improved. }
      regressed_examples: { type: array, items: { type: string }, description: The ids of the examples that regressed. }
  UnmatchedResult:
    description: A result that only one side of the comparison has.
    type: object
    required: [task, metric, value]
    properties:
      task: *task
      metric: *metric
      filter: { type: string, description: "The result's filter, if it has one." }
      value: { type: number, format: double, description: The score. }
  ComparisonVerdict:
    description: >-
      How the candidate compares with the baseline. The verdict is `unknown` if no uncertainty was reported, or
      if the runs are not comparable, for example because of their few-shot counts or examples. The row's
      `note` gives the reason.
    type: string
    enum: [better, worse, no_clear_difference, unknown]
  StatisticalTest:
    description: >-
      The statistical test that produced a p-value. `mcnemar` and `paired_t` are paired tests on the same
      examples.
    type: string
    enum: [two_proportion_z, z, welch_t, zero_inflated, mann_whitney, mcnemar, paired_t]

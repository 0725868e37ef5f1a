$schema: https://json-schema.org/draft/2020-12/schema
title: ReportSlices
description: A report's results, broken down by the slices of their examples.
type: object
required: [report_id, results]
properties:
  report_id: { type: string, description: The report's id. }
  results: { type: array, items: { $ref: '#/$defs/ResultSlices' }, description: The results whose examples have slices. }
$defs:
  ResultSlices:
    description: One result, broken down by slice.
    type: object
    required: [task, metric, direction, slices]
    properties:
      task: { type: string, description: The task's id. }
      metric: { type: string, description: The metric's id. }
      filter: { type: string, description: "The result's filter, if it has one." }
      direction: { $ref: './metric_definition.schema.yaml#/$defs/Direction' }
      slices: { type: array, items: { $ref: '#/$defs/SliceScore' }, description: 'The slices, weakest first. At most 200.' }
      note: { type: string, description: 'A caveat, or why slices are left out.' }
  SliceScore:
    description: >-
      The score on the examples that have one value of a slice name. `ci` has Bonferroni's correction, so that the
      intervals of all of a result's slices hold together at 95%.
    type: object
    required: [name, value, n, score]
    properties:
      name: &name { type: string, description: 'The name of the slice, such as `category`.' }
      value: &value { type: string, description: 'The value that its examples have, such as `law`.' }
      n: { type: integer, description: The number of examples that were scored. }
      score: { type: number, format: double, description: The mean score. }
      ci: { $ref: './model_card.schema.yaml#/$defs/Interval' }
  SliceComparison:
    description: >-
      Compares two results on one slice. `ci` is the 95% confidence interval of `delta`. As in a row, the verdict is
      corrected for multiple comparisons and `ci` is not.
    type: object
    required: [name, value, n, baseline, candidate, delta, verdict]
    properties:
      name: *name
      value: *value
      n: { type: integer, description: The number of examples that were compared. }
      baseline: { type: number, format: double, description: The baseline's score. }
      candidate: { type: number, format: double, description: The candidate's score. }
      delta: { type: number, format: double, description: The candidate's score minus the baseline's score. }
      ci: { $ref: './model_card.schema.yaml#/$defs/Interval' }
      p_value: { type: number, format: double, description: The two-sided p-value. }
      adjusted_p_value: { type: number, format: double, description: "The p-value after Holm's correction for the slices of all rows." }
      test: { $ref: './comparison.schema.yaml#/$defs/StatisticalTest' }
      verdict: { $ref: './comparison.schema.yaml#/$defs/ComparisonVerdict' }

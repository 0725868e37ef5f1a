$schema: https://json-schema.org/draft/2020-12/schema
title: Example
description: One example of one result, as a run answered it, or as two runs answered it.
type: object
required: [task, metric, example_id, outcome, candidate]
properties:
  task: { type: string, description: The task's id. }
  metric: { type: string, description: The metric's id. }
  filter: { type: string, description: "The candidate's filter, if it has one." }
  example_id: { type: string, description: "The example's id. In a group, it starts with the subtask's id and a slash." }
  outcome: { $ref: '#/$defs/ExampleOutcome' }
  delta: { type: number, format: double, description: The candidate's score minus the baseline's. Omitted without a baseline. }
  input: { type: string, description: 'The question or prompt, if it is available.' }
  target: { type: string, description: 'The expected answer, if it is available.' }
  slices: { type: object, additionalProperties: { type: string }, description: "The example's labels, such as its category." }
  candidate: { $ref: '#/$defs/ExampleAnswer' }
  baseline: { $ref: '#/$defs/ExampleAnswer' }
$defs:
  ExampleOutcome:
    description: >-
      For one run, `passed` is the best score of the metric's scale, `failed` is the worst, and `scored` is any
      other. Against a baseline, an example is `regressed`, `improved` or `unchanged`.
    type: string
    enum: [failed, scored, passed, regressed, improved, unchanged]
  ExampleAnswer:
    description: How one run answered an example.
    type: object
    required: [report_id, value, outcome]
    properties:
      report_id: { type: string, description: 'The id of the report. If several runs are pooled, it is the one that the text comes from.' }
      value: { type: number, format: double, description: The score. }
      outcome: { $ref: '#/$defs/ExampleOutcome' }
      output: { type: string, description: "The model's answer, if it is available." }
      trial_id: { type: string, description: "The id of the example's trial, if it has one." }
      ratings: { type: array, items: { $ref: './trial.schema.yaml#/$defs/Rating' }, description: "The trial's ratings, with the judge's reasoning." }
  ExampleTotals:
    description: >-
      The number of examples with each outcome, in the selected results and slice. An example counts once for each
      result. `failed`, `scored` and `passed` describe the candidate.
    type: object
    required: [failed, scored, passed, ungraded]
    properties:
      failed: { type: integer, description: The number with the worst score. }
      scored: { type: integer, description: The number that neither passed nor failed. }
      passed: { type: integer, description: The number with the best score. }
      regressed: { type: integer, description: The number that scored worse than in the baseline. }
      improved: { type: integer, description: The number that scored better than in the baseline. }
      unchanged: { type: integer, description: The number that scored the same as in the baseline. }
      ungraded: { type: integer, description: "The number of the candidate's examples that have no score, in any slice. They are not listed, and count once for each task." }
      baseline_ungraded: { type: integer, description: The same number for the baseline. }
  ExampleSlice:
    description: A label that examples can be filtered by.
    type: object
    required: [name, values]
    properties:
      name: { type: string, description: "The slice's name, such as `category`." }
      values: { type: array, items: { type: string }, description: 'Its first 200 values, in natural order.' }
  ExampleList:
    description: A page of examples.
    type: object
    required: [examples, totals, slices, notes]
    properties:
      examples: { type: array, items: { $ref: ./example.schema.yaml }, description: The items on this page. }
      totals: { $ref: '#/$defs/ExampleTotals' }
      slices: { type: array, items: { $ref: '#/$defs/ExampleSlice' }, description: The slices that the selected results have. }
      notes: { type: array, items: { type: string }, description: 'What the list leaves out and why, such as results without per-example scores.' }
      pagination: { $ref: './api_types.schema.yaml#/$defs/Pagination' }

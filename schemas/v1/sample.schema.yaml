$schema: https://json-schema.org/draft/2020-12/schema
title: Sample
description: The score of one example. Samples allow a paired comparison of two runs on the same examples.
type: object
required: [task, metric, example_id, value]
additionalProperties: false
properties:
  task: { type: string, minLength: 1, maxLength: 512, description: The task's id. }
  metric: { type: string, minLength: 1, maxLength: 512, description: The metric's id. }
  filter: { type: string, minLength: 1, maxLength: 512, description: The result's filter. Omitted if the filter is `none`. }
  example_id: { type: string, minLength: 1, maxLength: 512, description: Identifies the example within its task. }
  doc_hash: { type: string, maxLength: 128, description: A hash of the example's content. Examples with different hashes are never paired. }
  cluster: { type: string, minLength: 1, maxLength: 512, description: 'The group of examples that this one is not independent of, such as the questions about one passage.' }
  value: { type: number, format: double, description: The score. }
  slices:
    type: object
    maxProperties: 16
    additionalProperties: { type: string, minLength: 1, maxLength: 100 }
    description: 'The categories that the example belongs to, by name, such as `{"subject": "law"}`.'
  input: { type: string, description: 'What the model was asked. Text is stored and listed only with `with_text`. Its secrets are masked, and it is cut to 4,000 characters.' }
  output: { type: string, description: 'What the model answered, or the option that it chose. It is stored like `input`.' }
  target: { type: string, description: The expected answer. It is stored like `input`. }
$defs:
  SampleUploadResult:
    description: The result of uploading samples.
    type: object
    required: [report_id, stored, warnings]
    properties:
      report_id: { type: string, description: The report's id. }
      stored: { type: integer, description: The number of scores that were stored or replaced. }
      warnings: { type: array, items: { type: string }, description: Warnings about data that was skipped. }

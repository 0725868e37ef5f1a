$schema: https://json-schema.org/draft/2020-12/schema
title: Sample
description: The score of one example, which lets two runs on the same examples be compared in pairs.
type: object
required: [task, metric, example_id, value]
additionalProperties: false
properties:
  task: { type: string, minLength: 1, maxLength: 512, description: The task's id. }
  metric: { type: string, minLength: 1, maxLength: 512, description: The metric's id. }
  filter: { type: string, minLength: 1, maxLength: 512, description: Left out for `none`. }
  example_id: { type: string, minLength: 1, maxLength: 512, description: Names the example within its task. }
  doc_hash: { type: string, maxLength: 128, description: A hash of the example's content. Two examples whose hashes differ are never paired. }
  value: { type: number, format: double, description: The score. }
$defs:
  SampleUploadResult:
    description: What an upload of samples stored.
    type: object
    required: [report_id, stored, warnings]
    properties:
      report_id: { type: string, description: The report's id. }
      stored: { type: integer, description: How many scores were stored or replaced. }
      warnings: { type: array, items: { type: string }, description: What was left out. }

$schema: https://json-schema.org/draft/2020-12/schema
title: Task
description: Something a model is evaluated on. A task that only a report mentions is derived from that report.
type: object
required: [id, name]
additionalProperties: false
properties:
  id:
    type: string
    minLength: 1
    maxLength: 512
    description: The name that the harness writes, such as `mmlu:anatomy`.
  name: { type: string, minLength: 1, description: The name to show to people. }
  description: { type: string, description: What the task measures. }
  category: { type: string, description: 'A broad kind, such as `question_answering`.' }
  tags: { type: array, items: { type: string }, description: Free-form labels. }
  languages: { type: array, items: { type: string }, description: The languages of its examples. }
  metrics: { type: array, items: { type: string }, description: Ids of the metrics that it reports. }

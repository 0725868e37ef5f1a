$schema: https://json-schema.org/draft/2020-12/schema
title: Task
description: >-
  A task that models are evaluated on. If a report uses a task that has no definition, one is derived from the
  report.
type: object
required: [id, name]
additionalProperties: false
properties:
  id:
    type: string
    minLength: 1
    maxLength: 512
    description: The task's name in the harness's output, such as `mmlu:anatomy`.
  name: { type: string, minLength: 1, description: The display name. }
  description: { type: string, description: What the task measures. }
  category: { type: string, description: 'A broad category, such as `question_answering`.' }
  tags: { type: array, items: { type: string }, description: Free-form labels. }
  languages: { type: array, items: { type: string }, description: The languages of the task's examples. }
  metrics: { type: array, items: { type: string }, description: The ids of the metrics that the task reports. }

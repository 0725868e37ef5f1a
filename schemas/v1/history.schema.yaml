$schema: https://json-schema.org/draft/2020-12/schema
title: HistoryPoint
description: One result of a model, with its date and its report.
type: object
required: [task, metric, direction, value, created_at, report_ref]
properties:
  task: { type: string, description: The task's id. }
  metric: { type: string, description: The metric's id. }
  filter: { type: string, description: 'The filter, where there is one.' }
  direction: { $ref: './metric_definition.schema.yaml#/$defs/Direction' }
  value: { type: number, format: double, description: The score. }
  stderr: { type: number, format: double, description: Its standard error. Absent where unknown. }
  n: { type: integer, description: How many of the task's examples were run. }
  partial: { type: boolean, description: True when the run covered only part of the task. }
  ci: { $ref: './model_card.schema.yaml#/$defs/Interval' }
  created_at: { type: string, format: date-time, description: 'When the evaluation ran, else when its report arrived.' }
  report_ref: { $ref: './model_card.schema.yaml#/$defs/ReportRef' }

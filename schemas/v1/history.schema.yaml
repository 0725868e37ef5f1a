$schema: https://json-schema.org/draft/2020-12/schema
title: HistoryPoint
description: One result of a model, with its date and its report.
type: object
required: [task, metric, direction, value, created_at, report_ref]
properties:
  task: { type: string, description: The task's id. }
  metric: { type: string, description: The metric's id. }
  filter: { type: string, description: "The result's filter, if it has one." }
  direction: { $ref: './metric_definition.schema.yaml#/$defs/Direction' }
  value: { type: number, format: double, description: The score. }
  stderr: { type: number, format: double, description: The standard error of the score. Omitted if unknown. }
  n: { type: integer, description: The number of the task's examples that were run. }
  partial: { type: boolean, description: True if the run covered only part of the task. }
  calibration: { $ref: './report.schema.yaml#/$defs/Calibration' }
  ci: { $ref: './model_card.schema.yaml#/$defs/Interval' }
  created_at: { type: string, format: date-time, description: 'When the evaluation ran or, if that is unknown, when its report was received.' }
  report_ref: { $ref: './model_card.schema.yaml#/$defs/ReportRef' }

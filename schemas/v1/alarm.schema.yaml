$schema: https://json-schema.org/draft/2020-12/schema
title: Alarm
description: >-
  An alarm watches one metric of one task, and records an event for each new complete result that crosses a
  threshold.
type: object
required: [id, name, task, metric, direction, threshold, created_at, updated_at]
properties:
  id: { type: string, description: "The alarm's id: `al-` followed by hex digits." }
  name: &name { type: string, minLength: 1, maxLength: 200, description: The display name. }
  task: &task { type: string, minLength: 1, maxLength: 512, description: The task's id. }
  metric: &metric { type: string, minLength: 1, maxLength: 512, description: The metric's id. }
  model: &model { type: string, minLength: 1, maxLength: 512, description: 'The model to watch. If omitted, the alarm watches every model.' }
  direction: { $ref: '#/$defs/AlarmDirection' }
  threshold: &threshold { type: number, format: double, description: The threshold. A result that equals it does not trigger the alarm. }
  extrapolation: { $ref: '#/$defs/Extrapolation' }
  created_at: { type: string, format: date-time, description: When the alarm was created. }
  updated_at: { type: string, format: date-time, description: When the alarm was last updated. }
$defs:
  AlarmDirection:
    description: Whether the alarm triggers on results above or below the threshold.
    type: string
    enum: [above, below]
  AlarmInput:
    description: >-
      The request body for creating or updating an alarm. Server-set fields are ignored, so you can send back a
      fetched alarm.
    type: object
    required: [name, task, metric, direction, threshold]
    additionalProperties: false
    properties:
      name: *name
      task: *task
      metric: *metric
      model: *model
      direction: { $ref: '#/$defs/AlarmDirection' }
      threshold: *threshold
      id: { type: string, description: Ignored on input. }
      extrapolation: { $ref: '#/$defs/Extrapolation' }
      created_at: { type: string, description: Ignored on input. }
      updated_at: { type: string, description: Ignored on input. }
  Extrapolation:
    description: >-
      A linear fit of three or more dated results that trends towards the threshold. It shows when the line
      would cross the threshold, and is not a forecast.
    type: object
    required: [crosses_at, slope_per_day, result_count]
    properties:
      crosses_at: { type: string, format: date-time, description: When the line crosses the threshold. }
      slope_per_day: { type: number, format: double, description: 'The slope of the line, as the change in score per day.' }
      result_count: { type: integer, description: The number of results in the fit. }
  AlarmEvent:
    description: A result that triggered an alarm. The webhook payload carries the same object as `data`.
    type: object
    required: [id, alarm_id, alarm_name, report_id, measured_at, model_id, task, metric, value, direction, threshold, created_at]
    properties:
      id: { type: string, description: "The event's id: `ev-` followed by hex digits. Every delivery attempt sends it as `webhook-id`." }
      alarm_id: { type: string, description: The alarm's id. }
      alarm_name: { type: string, description: The alarm's name when the event was recorded. }
      report_id: { type: string, description: The id of the report that contains the result. }
      measured_at: { type: string, format: date-time, description: The report's date. Use it to distinguish a new run from an old run that was uploaded late. }
      model_id: { type: string, description: The model's id. }
      task: *task
      metric: *metric
      filter: { type: string, description: "The result's filter, if it has one." }
      value: { type: number, format: double, description: The score. }
      direction: { $ref: '#/$defs/AlarmDirection' }
      threshold: *threshold
      created_at: { type: string, format: date-time, description: When the event was recorded. }
      delivered_at: { type: string, format: date-time, description: When the webhook endpoint accepted the event. }

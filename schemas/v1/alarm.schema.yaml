$schema: https://json-schema.org/draft/2020-12/schema
title: Alarm
description: Watches one metric of one task, and records an event for each new complete result past a threshold.
type: object
required: [id, name, task, metric, direction, threshold, created_at, updated_at]
properties:
  id: { type: string, description: '`al-` and hex digits.' }
  name: &name { type: string, minLength: 1, maxLength: 200, description: The name to show to people. }
  task: &task { type: string, minLength: 1, maxLength: 512, description: The task's id. }
  metric: &metric { type: string, minLength: 1, maxLength: 512, description: The metric's id. }
  model: &model { type: string, minLength: 1, maxLength: 512, description: The one model to watch. Without it every model is watched. }
  direction: { $ref: '#/$defs/AlarmDirection' }
  threshold: &threshold { type: number, format: double, description: A result equal to it is not past it. }
  extrapolation: { $ref: '#/$defs/Extrapolation' }
  created_at: { type: string, format: date-time, description: When it was made. }
  updated_at: { type: string, format: date-time, description: When it last changed. }
$defs:
  AlarmDirection:
    description: The side of the threshold that sets an alarm off.
    type: string
    enum: [above, below]
  AlarmInput:
    description: An alarm as it is written. The fields that the server sets are ignored, so that a fetched alarm can be sent back.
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
      id: { type: string, description: Ignored. }
      extrapolation: { $ref: '#/$defs/Extrapolation' }
      created_at: { type: string, description: Ignored. }
      updated_at: { type: string, description: Ignored. }
  Extrapolation:
    description: >-
      A straight line through three or more dated results that heads for the threshold. It is no forecast: it
      only says where the line would cross.
    type: object
    required: [crosses_at, slope_per_day, result_count]
    properties:
      crosses_at: { type: string, format: date-time, description: When the line crosses the threshold. }
      slope_per_day: { type: number, format: double, description: How much the line rises in a day. }
      result_count: { type: integer, description: How many results it was fitted to. }
  AlarmEvent:
    description: A result that set an alarm off. It is also the `data` of the webhook's message.
    type: object
    required: [id, alarm_id, alarm_name, report_id, measured_at, model_id, task, metric, value, direction, threshold, created_at]
    properties:
      id: { type: string, description: '`ev-` and hex digits; also the `webhook-id` of each try to deliver it.' }
      alarm_id: { type: string, description: The alarm's id. }
      alarm_name: { type: string, description: Its name at the time. }
      report_id: { type: string, description: The report that holds the result. }
      measured_at: { type: string, format: date-time, description: 'The report''s date, which tells an old run that arrives late from a new one.' }
      model_id: { type: string, description: The model's id. }
      task: *task
      metric: *metric
      filter: { type: string, description: 'The result''s filter, where it has one.' }
      value: { type: number, format: double, description: The score. }
      direction: { $ref: '#/$defs/AlarmDirection' }
      threshold: *threshold
      created_at: { type: string, format: date-time, description: When it was recorded. }
      delivered_at: { type: string, format: date-time, description: When the webhook accepted it. }

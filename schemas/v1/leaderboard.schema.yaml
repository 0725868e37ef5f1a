$schema: https://json-schema.org/draft/2020-12/schema
title: Leaderboard
description: Models ranked by the mean of their scaled results, which are the same results as on their cards.
type: object
required: [columns, entries]
properties:
  policy_id: { type: string, description: 'The policy that chose the columns, where one did.' }
  columns: { type: array, items: { $ref: '#/$defs/LeaderboardColumn' }, description: 'What is ranked on, by task, metric and filter.' }
  entries: { type: array, items: { $ref: '#/$defs/LeaderboardEntry' }, description: 'One page of the models, best first.' }
  pagination: { $ref: './api_types.schema.yaml#/$defs/Pagination' }
$defs:
  LeaderboardColumn:
    description: One metric of one task, which at least one model has a result for.
    type: object
    required: [task, metric, direction]
    properties:
      task: { type: string, description: The task's id. }
      metric: { type: string, description: The metric's id. }
      filter: { type: string, description: 'The filter, where there is one.' }
      direction: { $ref: './metric_definition.schema.yaml#/$defs/Direction' }
  LeaderboardEntry:
    description: One model's row.
    type: object
    required: [rank, model_id, score, measured, cells]
    properties:
      rank: { type: integer, description: From 1. Models with equal scores share a rank. }
      model_id: { type: string, description: The model's id. }
      score: { type: number, format: double, description: The mean of its cells' scores. }
      measured: { type: integer, description: How many cells were not filled in. }
      cells: { type: array, items: { $ref: '#/$defs/LeaderboardCell' }, description: 'One for each column, in the same order.' }
  LeaderboardCell:
    description: One model's standing in one column.
    type: object
    required: [value, score, filled]
    properties:
      value: { type: number, format: double, description: 'The result, or the column''s median where it is filled in.' }
      score: { type: number, format: double, description: 'The value scaled from 0 to 100, where the best model has 100.' }
      filled: { type: boolean, description: True where the model has no result. }
      partial: { type: boolean, description: True when the run covered only part of the task. }
      report_id: { type: string, description: The report that the result comes from. }

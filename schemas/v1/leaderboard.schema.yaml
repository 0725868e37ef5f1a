$schema: https://json-schema.org/draft/2020-12/schema
title: Leaderboard
description: >-
  Models ranked by the mean of their scaled results. The leaderboard uses the same results as the model cards.
type: object
required: [columns, entries]
properties:
  policy_id: { type: string, description: 'The id of the policy that selected the columns, if any.' }
  columns: { type: array, items: { $ref: '#/$defs/LeaderboardColumn' }, description: 'The columns that the ranking uses, ordered by task, metric and filter.' }
  entries: { type: array, items: { $ref: '#/$defs/LeaderboardEntry' }, description: 'One page of the models, best first.' }
  pagination: { $ref: './api_types.schema.yaml#/$defs/Pagination' }
$defs:
  LeaderboardColumn:
    description: One metric of one task, for which at least one model has a result.
    type: object
    required: [task, metric, direction]
    properties:
      task: { type: string, description: The task's id. }
      metric: { type: string, description: The metric's id. }
      filter: { type: string, description: "The result's filter, if it has one." }
      direction: { $ref: './metric_definition.schema.yaml#/$defs/Direction' }
      ranked: { type: boolean, description: 'False if the results in this column are not comparable, so it does not count towards the scores.' }
      note: { type: string, description: Why the column is not ranked. }
  LeaderboardEntry:
    description: One model's row. `ci` is the 95% interval of its score, which the range of ranks is derived from.
    type: object
    required: [rank, model_id, score, measured, cells]
    properties:
      rank: { type: integer, description: 'The rank, starting at 1. Models with equal scores share a rank.' }
      best_rank: { type: integer, description: The best rank that the uncertainty of the results allows. }
      worst_rank: { type: integer, description: The worst rank that the uncertainty of the results allows. }
      model_id: { type: string, description: The model's id. }
      score: { type: number, format: double, description: The mean of the scores in the ranked columns. }
      ci: { $ref: './model_card.schema.yaml#/$defs/Interval' }
      measured: { type: integer, description: The number of cells that contain a measured result rather than an imputed one. }
      cells: { type: array, items: { $ref: '#/$defs/LeaderboardCell' }, description: 'One cell for each column, in column order.' }
  LeaderboardCell:
    description: One model's result in one column.
    type: object
    required: [value, score, filled]
    properties:
      value: { type: number, format: double, description: "The model's result, or the column's median if `filled` is true." }
      score: { type: number, format: double, description: The value scaled so that the best model scores 100. It is 0 in a column that is not ranked. }
      filled: { type: boolean, description: True if the model has no result and the value is imputed. }
      partial: { type: boolean, description: True if the run covered only part of the task. }
      calibration: { $ref: './report.schema.yaml#/$defs/Calibration' }
      note: { type: string, description: 'Why the result does not count, if it was measured differently from the rest of its column.' }
      report_id: { type: string, description: The id of the report that the result comes from. }

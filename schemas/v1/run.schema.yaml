$schema: https://json-schema.org/draft/2020-12/schema
title: RunHeader
description: >-
  The first line of a run's journal, which says what the run planned. Each later line is a `RunAttempt`. If an attempt
  appears twice, the last line counts. A run that stopped early ends with a `RunStop`.
type: object
required: [evalguard_run, model, created_at, seed, epochs, endpoint, tasks]
additionalProperties: false
properties:
  evalguard_run: { type: integer, minimum: 1, maximum: 1, description: The version of the journal's format. }
  model: { type: string, minLength: 1, description: The model under test. }
  created_at: { type: string, format: date-time, description: When the run started. }
  seed: { type: integer, description: The seed that decides which examples are drawn. }
  epochs: { type: integer, minimum: 1, description: The number of attempts at each example. }
  shard: { $ref: '#/$defs/RunShard' }
  endpoint: { type: object, additionalProperties: true, description: 'How the model was called, without secrets.' }
  metadata: { type: object, additionalProperties: { type: string }, description: Notes that the report keeps. }
  source_report_id: { type: string, pattern: '^rp-[0-9a-f]{16}$', description: 'For a run that judges a report, the id of that report.' }
  judged: { $ref: '#/$defs/JudgedWork' }
  tasks: { type: array, minItems: 1, items: { $ref: '#/$defs/RunPlan' }, description: What each task planned. }
$defs:
  JudgedWork:
    description: >-
      Set if the run judges finished work. The endpoint, tokens, costs and durations in the journal are then the
      judge's, and the report leaves them out.
    type: object
    required: [answers]
    additionalProperties: false
    properties:
      answers: { type: string, description: A hash of the work and of the ratings that it had. }
      created_at: { type: string, format: date-time, description: 'When the work was done, which becomes the date of the report.' }
      undated: { type: boolean, description: Whether the work comes from a report that has no date. }
  RunShard:
    description: The part of a run that one journal holds.
    type: object
    required: [index, count]
    additionalProperties: false
    properties:
      index: { type: integer, minimum: 1, description: 'The shard, from 1.' }
      count: { type: integer, minimum: 1, description: The number of shards. }
  RunPlan:
    description: One task of a run.
    type: object
    required: [task, metrics, size, planned, setup]
    additionalProperties: false
    properties:
      task: { type: string, minLength: 1, maxLength: 512, description: The task's id. }
      metrics: { type: array, minItems: 1, items: { $ref: '#/$defs/RunMetric' }, description: 'The metrics that are known before the run, main metric first.' }
      size: { type: integer, minimum: 0, description: The number of examples in the task. }
      planned: { type: integer, minimum: 0, description: The number of examples that all shards together were to run. }
      attempts: { type: integer, minimum: 0, description: 'The number of planned attempts, if some examples have fewer than `epochs`.' }
      partial: { type: boolean, description: Whether the examples are known to be only a part of the task. }
      filter: { type: string, minLength: 1, description: 'The filter of the task''s results, such as the agent that was judged.' }
      setup: { type: object, additionalProperties: true, description: How the task is measured. }
  RunMetric:
    description: A metric of a run's task.
    type: object
    required: [metric]
    additionalProperties: false
    properties:
      metric: { type: string, minLength: 1, maxLength: 512, description: The metric's id. }
      direction: { $ref: './metric_definition.schema.yaml#/$defs/Direction' }
      setup: { type: object, additionalProperties: true, description: How this metric is measured. }
  RunAttempt:
    description: One attempt at one example.
    type: object
    required: [task, example_id, epoch, scores]
    additionalProperties: false
    properties:
      task: { type: string, minLength: 1, description: The task's id. }
      example_id: { type: string, minLength: 1, maxLength: 480, description: Identifies the example within its task. }
      doc_hash: { type: string, maxLength: 128, description: A hash of the example's content. }
      epoch: { type: integer, minimum: 1, description: 'The attempt, from 1.' }
      finished_at: { type: string, format: date-time, description: When the attempt ended. }
      scores: { type: object, additionalProperties: { type: number, format: double }, description: The scores by metric. }
      ungraded: { type: array, items: { type: string }, description: The metrics that were attempted and have no score. }
      error: { $ref: '#/$defs/RunError' }
      input: { type: string, description: The question. }
      output: { type: string, description: The model's answer. }
      target: { type: string, description: The expected answer. }
      slices: { type: object, additionalProperties: { type: string }, description: 'Labels of the example, such as its category.' }
      ratings: { type: array, items: { $ref: './trial.schema.yaml#/$defs/Rating' }, description: The outcome of each check. }
      failures: { type: array, items: { type: string }, description: What each failed check expected and found. }
      messages: { type: array, items: { type: object, additionalProperties: true }, description: 'The conversation, as OpenAI chat messages.' }
      trajectory: { type: object, additionalProperties: true, description: 'The judged work in ATIF, if it is a hierarchical trace or its steps were rated.' }
      tools: { type: array, items: { type: object, additionalProperties: true }, description: 'The tools that the model was offered, in OpenAI''s format.' }
      tokens: { $ref: './trial.schema.yaml#/$defs/TokenCounts' }
      cost_usd: { type: number, format: double, minimum: 0, description: The cost of the model's calls in US dollars. }
      judge_cost_usd: { type: number, format: double, minimum: 0, description: The cost of the judge's calls in US dollars. }
      judge_replies: { type: object, additionalProperties: { type: string }, description: 'The judge''s replies that had no valid verdict, by criterion.' }
      duration_seconds: { type: number, format: double, minimum: 0, description: 'The latency of the model, without waits for retries and rate limits.' }
  RunStop:
    description: The last line of a run that stopped because its gate was decided. Resuming the run removes it.
    type: object
    required: [stopped_early]
    additionalProperties: false
    properties:
      stopped_early: { type: array, items: { $ref: '#/$defs/RunStoppedResult' }, description: What was known about each result. }
  RunStoppedResult:
    description: One result of a run that stopped early.
    type: object
    required: [task, metric, early_stop]
    additionalProperties: false
    properties:
      task: { type: string, description: The task's id. }
      metric: { type: string, description: The metric's id. }
      early_stop: { $ref: './report.schema.yaml#/$defs/EarlyStop' }
  RunLabels:
    description: The file `judge-labels.json` in a run's folder, which holds reference labels for the judge's verdicts.
    type: object
    required: [evalguard_labels, plan, revision, criteria]
    additionalProperties: false
    properties:
      evalguard_labels: { type: integer, minimum: 1, maximum: 1, description: The version of the file's format. }
      plan: { type: string, description: 'A hash of what the run planned, so that the labels apply to no other run.' }
      revision: { type: integer, minimum: 1, maximum: 1000000, description: How many sets of labels the run has had. }
      criteria: { type: array, items: { $ref: '#/$defs/RunCriterionLabels' }, description: The labels of each criterion. }
  RunCriterionLabels:
    description: The reference labels of one criterion.
    type: object
    required: [metric, scale, labels]
    additionalProperties: false
    properties:
      metric: { type: string, description: The criterion's label. }
      scale: { $ref: './report.schema.yaml#/$defs/ScoreScale' }
      labels: { type: array, items: { $ref: '#/$defs/RunLabel' }, description: One entry for each labelled attempt. }
  RunLabel:
    description: The score that the reference gave to one attempt.
    type: object
    required: [example_id, value]
    additionalProperties: false
    properties:
      task: { type: string, description: The task's id. Needed only if several tasks have this example id. }
      example_id: { type: string, description: The example's id. }
      epoch: { type: integer, minimum: 1, description: The attempt. The default is 1. }
      value: { type: number, format: double, description: '1 for yes, 0 for no, or the level of a rubric.' }
  RunError:
    description: Why an attempt lacks some or all of its scores.
    type: object
    required: [kind, message]
    additionalProperties: false
    properties:
      kind:
        type: string
        description: >-
          `call` for a failed call, `cut_off` for a reply that reached its token limit, `too_long` for a request that
          does not fit the context window, `no_verdict` for a judge that gave no valid verdict, and `eval` for
          an exception in the eval's code.
      message: { type: string, description: 'What happened, and what to change.' }

$schema: https://json-schema.org/draft/2020-12/schema
title: Trial
description: One attempt of an agent at one task. What was not recorded is absent, never 0.
type: object
required: [id, report_id, task_name, outcome, tokens, artifacts, ratings, has_trajectory]
properties:
  id: { type: string, description: '`tr-` and hex digits, made from its report''s id and its place in that report.' }
  report_id: { type: string, description: The report that it belongs to. }
  name: &name { type: string, minLength: 1, maxLength: 512, description: The harness's name for this attempt. }
  task_name: &task-name { type: string, minLength: 1, description: The task within the data set. It may be a whole instruction. }
  outcome: { $ref: '#/$defs/TrialOutcome' }
  reward: &reward { type: number, format: double, description: The main score. }
  rewards: &rewards { type: object, additionalProperties: { type: number, format: double }, description: Every named score. }
  error: &error { type: string, description: What went wrong. A trial that timed out can still pass. }
  steps: &steps { type: integer, minimum: 0, description: How many steps the agent took. }
  tokens: { $ref: '#/$defs/TokenCounts' }
  cost_usd: &cost { type: number, format: double, minimum: 0, description: What it cost. }
  duration_seconds: &duration { type: number, format: double, minimum: 0, description: How long it took. }
  artifacts: &artifacts { type: array, items: { $ref: '#/$defs/Artifact' }, description: 'What it left behind, listed and not copied.' }
  ratings: &ratings { type: array, items: { $ref: '#/$defs/Rating' }, description: Answers to yes-or-no questions about it. }
  reference_calls: &reference-calls
    type: array
    items: { $ref: '#/$defs/SimpleToolCall' }
    description: The tool calls that were expected of it, where the data set has them.
  metadata: &metadata { type: object, additionalProperties: true, description: 'Free-form, such as the task''s category and difficulty.' }
  has_trajectory: { type: boolean, description: Whether its trajectory is stored. }
$defs:
  TrialInput:
    description: A trial within an uploaded report. Without an `outcome`, a reward of 1 passes, 0 fails and any other is `scored`.
    type: object
    required: [task_name]
    additionalProperties: false
    properties:
      name: *name
      task_name: *task-name
      outcome: { $ref: '#/$defs/TrialOutcome' }
      reward: *reward
      rewards: *rewards
      error: *error
      steps: *steps
      tokens: { $ref: '#/$defs/TokenCounts' }
      cost_usd: *cost
      duration_seconds: *duration
      artifacts: *artifacts
      ratings: *ratings
      reference_calls: *reference-calls
      metadata: *metadata
  TrialOutcome:
    description: How a trial ended. It is `scored` where its reward is no pass or fail, and `ungraded` where it has none.
    type: string
    enum: [passed, failed, scored, ungraded]
  TokenCounts:
    description: The tokens of a trial.
    type: object
    additionalProperties: false
    properties:
      input: { type: integer, format: int64, minimum: 0, description: 'Prompt tokens, the cached ones included.' }
      output: { type: integer, format: int64, minimum: 0, description: Completion tokens. }
      cached: { type: integer, format: int64, minimum: 0, description: Prompt tokens that came from a cache. }
  Artifact:
    description: A file or folder that a trial left.
    type: object
    additionalProperties: false
    properties:
      source: { type: string, description: Its path in the sandbox. }
      destination: { type: string, description: Its path in the trial's folder. }
      type: { type: string, description: '`file` or `directory`.' }
      status: { type: string, description: 'How collecting it went, such as `ok`, `empty` or `failed`.' }
      service: { type: string, description: The service that it came from. }
  Rating:
    description: The answer to one criterion or assertion.
    type: object
    required: [label, rating]
    additionalProperties: false
    properties:
      label: { type: string, minLength: 1, description: Names the criterion. }
      rating: { $ref: '#/$defs/RatingAnswer' }
      reasoning: { type: string, description: Why. }
  RatingAnswer:
    description: Whether a criterion holds.
    type: string
    enum: ['YES', 'NO']
  RatingsInput:
    description: All the ratings of a trial.
    type: object
    required: [ratings]
    additionalProperties: false
    properties:
      ratings: *ratings
  SimpleToolCall:
    description: A tool call, as trajectory metrics compare it.
    type: object
    required: [tool_name]
    additionalProperties: false
    properties:
      tool_name: { type: string, description: The tool's name. }
      tool_input: { description: Its input as any JSON. An absent one counts as an empty object. }

$schema: https://json-schema.org/draft/2020-12/schema
title: Trial
description: One attempt by an agent at one task. Values that were not recorded are omitted, never set to 0.
type: object
required: [id, report_id, task_name, outcome, tokens, artifacts, ratings, has_trajectory]
properties:
  id: { type: string, description: "The trial's id: `tr-` followed by hex digits. It is derived from the report's id and the trial's position in the report." }
  report_id: { type: string, description: The id of the report that the trial belongs to. }
  name: &name { type: string, minLength: 1, maxLength: 512, description: The harness's name for this attempt. }
  task_name: &task-name { type: string, minLength: 1, description: The task within the dataset. This may be the full instruction text. }
  outcome: { $ref: '#/$defs/TrialOutcome' }
  reward: &reward { type: number, format: double, description: The main score. }
  rewards: &rewards { type: object, additionalProperties: { type: number, format: double }, description: 'All scores, keyed by name.' }
  error: &error { type: string, description: 'The error that occurred, if any. A trial that timed out can still pass.' }
  steps: &steps { type: integer, minimum: 0, description: The number of steps that the agent took. }
  tokens: { $ref: '#/$defs/TokenCounts' }
  cost_usd: &cost { type: number, format: double, minimum: 0, description: The cost of the trial in US dollars. }
  duration_seconds: &duration { type: number, format: double, minimum: 0, description: The duration of the trial in seconds. }
  artifacts: &artifacts { type: array, items: { $ref: '#/$defs/Artifact' }, description: 'The files and folders that the trial produced. `listArtifacts` lists the files whose content is stored.' }
  ratings: &ratings { type: array, items: { $ref: '#/$defs/Rating' }, description: Answers to criteria about the trial or its steps. }
  reference_calls: &reference-calls
    type: array
    items: { $ref: '#/$defs/SimpleToolCall' }
    description: The expected tool calls, if the dataset provides them.
  metadata: &metadata { type: object, additionalProperties: true, description: "Free-form metadata, such as the task's category and difficulty." }
  has_trajectory: { type: boolean, description: Whether a trajectory is stored for the trial. }
$defs:
  TrialInput:
    description: >-
      A trial in an uploaded report. If `outcome` is omitted, a reward of 1 means `passed`, 0 means `failed`,
      and any other reward means `scored`.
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
    description: >-
      The outcome of a trial. `scored` means that the reward is not a pass or a fail, and `ungraded` means that
      there is no reward.
    type: string
    enum: [passed, failed, scored, ungraded]
  TokenCounts:
    description: The token usage of a trial.
    type: object
    additionalProperties: false
    properties:
      input: { type: integer, format: int64, minimum: 0, description: 'The number of prompt tokens, including cached tokens.' }
      output: { type: integer, format: int64, minimum: 0, description: The number of completion tokens. }
      cached: { type: integer, format: int64, minimum: 0, description: The number of prompt tokens that were read from a cache. }
  Artifact:
    description: A file or folder that a trial produced.
    type: object
    additionalProperties: false
    properties:
      source: { type: string, description: The artifact's path in the sandbox. }
      destination: { type: string, description: The artifact's path in the trial's folder. }
      type: { type: string, description: Either `file` or `directory`. }
      status: { type: string, description: 'The result of collecting the artifact, such as `ok`, `empty` or `failed`.' }
      service: { type: string, description: The service that the artifact came from. }
  StoredArtifact:
    description: A file of a trial whose content is stored.
    type: object
    required: [path, size, media_type]
    properties:
      path: { type: string, description: The file's path in the trial's folder. }
      size: { type: integer, minimum: 0, description: The number of stored bytes. }
      media_type:
        type: string
        description: >-
          What the bytes are, whatever the file's name: `text/plain`, `image/png`, `image/jpeg`, `image/gif`,
          `image/webp` or `application/octet-stream`. HTML and SVG are `text/plain`.
      preview: { type: string, description: 'The start of a text, up to 4,000 characters. It ends with an ellipsis if the text is longer.' }
  Rating:
    description: The answer to one criterion or assertion.
    type: object
    required: [label, rating]
    additionalProperties: false
    properties:
      label: { type: string, minLength: 1, description: The name of the criterion. }
      rating: { $ref: '#/$defs/RatingAnswer' }
      reasoning: { type: string, description: The reasoning behind the rating. }
      model: { type: string, minLength: 1, maxLength: 512, description: The model that gave the rating. Omitted if a person or a check gave it. }
      level:
        type: integer
        description: For a rubric, the level that was reached. This is the score, and `rating` is `YES` only at the rubric's highest level.
      step: { type: integer, minimum: 1, description: The `step_id` of the step that was rated. Omitted if the rating is about the whole trial. }
  RatingAnswer:
    description: Whether a criterion is met.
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
    description: A tool call in the simplified form that trajectory metrics compare.
    type: object
    required: [tool_name]
    additionalProperties: false
    properties:
      tool_name: { type: string, description: The tool's name. }
      tool_input: { description: "The tool's input, as any JSON value. An omitted input is treated as an empty object." }

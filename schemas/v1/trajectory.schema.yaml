$schema: https://json-schema.org/draft/2020-12/schema
title: Trajectory
description: >-
  A record of an agent's actions in the Agent Trajectory Interchange Format (ATIF), versions 1.0 to 1.8.
  Unknown fields are preserved, and null is treated as an omitted field.
type: object
required: [schema_version, agent, steps]
properties:
  schema_version: { type: string, pattern: '^ATIF-v1\.\d+$', description: 'The ATIF version, such as `ATIF-v1.8`.' }
  session_id: { type: string, description: Identifies the run. Several trajectories may share a session id. }
  trajectory_id: { type: string, description: Identifies this trajectory among its sibling trajectories. }
  agent: { $ref: '#/$defs/TrajectoryAgent' }
  steps: { type: array, minItems: 1, items: { $ref: '#/$defs/TrajectoryStep' }, description: 'The steps, in order.' }
  notes: { type: string, description: Free-form notes. }
  final_metrics: { $ref: '#/$defs/TrajectoryTotals' }
  continued_trajectory_ref: { type: string, description: The file in which the run continues. }
  subagent_trajectories: { type: array, items: { $ref: ./trajectory.schema.yaml }, description: The trajectories of sub-agents. }
  extra: &extra { type: object, additionalProperties: true, description: Custom fields from the tool that produced the trajectory. }
$defs:
  TrajectoryAgent:
    description: The agent that ran.
    type: object
    required: [name, version]
    properties:
      name: { type: string, description: The agent's name. }
      version: { type: string, description: The agent's version. }
      model_name: { type: string, description: The agent's default model. A step can override it. }
      tool_definitions: { type: array, items: { type: object, additionalProperties: true }, description: The tools that were available to the agent. }
      extra: *extra
  StepSource:
    description: The originator of a step.
    type: string
    enum: [system, user, agent]
  TrajectoryStep:
    description: One turn. Only agent steps can have a model, reasoning, tool calls or metrics.
    type: object
    required: [step_id, source, message]
    properties:
      step_id: { type: integer, description: The step number. Steps are numbered consecutively from 1. }
      source: { $ref: '#/$defs/StepSource' }
      message: { description: 'A string, or a list of content parts: `{type: text, text}` or `{type: image or audio, source: {media_type, path}}`.' }
      timestamp: { type: string, description: 'An ISO 8601 timestamp, with or without a time zone.' }
      model_name: { type: string, description: The model used in this step. }
      reasoning_effort: { description: 'The reasoning effort, as a string or a number.' }
      reasoning_content: { type: string, description: The agent's reasoning. }
      tool_calls: { type: array, items: { $ref: '#/$defs/ToolCall' }, description: The tool calls that the agent made in this step. }
      observation: { $ref: '#/$defs/Observation' }
      metrics: { $ref: '#/$defs/StepMetrics' }
      is_copied_context: { type: boolean, description: True if the step is a copy of an earlier step. Copied steps are excluded from totals. }
      llm_call_count: { type: integer, minimum: 0, description: The number of model calls in this step. }
      extra: *extra
  ToolCall:
    description: One call of a tool.
    type: object
    required: [tool_call_id, function_name, arguments]
    properties:
      tool_call_id: { type: string, description: Links the call to its result. }
      function_name: { type: string, description: The tool's name. }
      arguments: { type: object, additionalProperties: true, description: The arguments passed to the tool. }
      extra: *extra
  Observation:
    description: The feedback that the agent received in a step.
    type: object
    required: [results]
    properties:
      results: { type: array, items: { $ref: '#/$defs/ObservationResult' }, description: One entry for each result. }
  ObservationResult:
    description: One result that the agent received.
    type: object
    properties:
      source_call_id: { type: string, description: 'The id of the tool call, in the same step, that produced this result.' }
      content: { description: "A string, or a list of content parts as in a step's `message`." }
      subagent_trajectory_ref:
        type: array
        items: { $ref: '#/$defs/SubagentRef' }
        description: >-
          The sub-agents that produced this result. Before ATIF 1.2 this is a single object, which is read as a
          one-item list.
      extra: *extra
  SubagentRef:
    description: A reference to a sub-agent's trajectory.
    type: object
    properties:
      trajectory_id: { type: string, description: The id of an entry in `subagent_trajectories`. }
      trajectory_path: { type: string, description: The path of a trajectory file. The server never reads this path. }
      session_id: { type: string, description: The session id of the sub-agent's run. }
      extra: *extra
  StepMetrics:
    description: The token usage and cost of one step.
    type: object
    properties:
      prompt_tokens: { type: integer, format: int64, description: 'The number of prompt tokens. Since ATIF 1.2, this includes cached tokens.' }
      completion_tokens: { type: integer, format: int64, description: The number of completion tokens. }
      cached_tokens: { type: integer, format: int64, description: The number of prompt tokens that were read from a cache. }
      cost_usd: { type: number, format: double, description: The cost of the step in US dollars. }
      prompt_token_ids: { type: array, items: { type: integer }, description: The token ids of the prompt. }
      completion_token_ids: { type: array, items: { type: integer }, description: The token ids of the completion. }
      logprobs: { type: array, items: { type: number, format: double }, description: The log probabilities of the completion tokens. }
      extra: *extra
  TrajectoryTotals:
    description: >-
      The totals reported by the tool that produced the trajectory. They may include sub-agents and earlier
      files.
    type: object
    properties:
      total_prompt_tokens: { type: integer, format: int64, description: The total number of prompt tokens. }
      total_completion_tokens: { type: integer, format: int64, description: The total number of completion tokens. }
      total_cached_tokens: { type: integer, format: int64, description: The total number of tokens read from a cache. }
      total_cost_usd: { type: number, format: double, description: The total cost of the run in US dollars. }
      total_steps: { type: integer, description: The total number of steps. }
      extra: *extra

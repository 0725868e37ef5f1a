$schema: https://json-schema.org/draft/2020-12/schema
title: Trajectory
description: >-
  What an agent did, in the Agent Trajectory Interchange Format (ATIF), 1.0 to 1.8. Fields that are not named
  here are kept, and a null counts as absent.
type: object
required: [schema_version, agent, steps]
properties:
  schema_version: { type: string, pattern: '^ATIF-v1\.\d+$', description: 'Such as `ATIF-v1.8`.' }
  session_id: { type: string, description: The run. Several trajectories may share it. }
  trajectory_id: { type: string, description: Names this trajectory among its siblings. }
  agent: { $ref: '#/$defs/TrajectoryAgent' }
  steps: { type: array, minItems: 1, items: { $ref: '#/$defs/TrajectoryStep' }, description: 'What happened, in order.' }
  notes: { type: string, description: Free-form remarks. }
  final_metrics: { $ref: '#/$defs/TrajectoryTotals' }
  continued_trajectory_ref: { type: string, description: The file that the run goes on in. }
  subagent_trajectories: { type: array, items: { $ref: ./trajectory.schema.yaml }, description: The runs of sub-agents. }
  extra: &extra { type: object, additionalProperties: true, description: The producer's own fields. }
$defs:
  TrajectoryAgent:
    description: The agent that ran.
    type: object
    required: [name, version]
    properties:
      name: { type: string, description: Its name. }
      version: { type: string, description: Its version. }
      model_name: { type: string, description: 'Its model, unless a step names another.' }
      tool_definitions: { type: array, items: { type: object, additionalProperties: true }, description: The tools that it could call. }
      extra: *extra
  StepSource:
    description: Who a step comes from.
    type: string
    enum: [system, user, agent]
  TrajectoryStep:
    description: One turn. Only an agent's step has a model, reasoning, tool calls or metrics.
    type: object
    required: [step_id, source, message]
    properties:
      step_id: { type: integer, description: 'Runs 1, 2, 3 without gaps.' }
      source: { $ref: '#/$defs/StepSource' }
      message: { description: 'Text, or a list of parts: `{type: text, text}` or `{type: image or audio, source: {media_type, path}}`.' }
      timestamp: { type: string, description: 'ISO 8601, with or without a zone.' }
      model_name: { type: string, description: The model of this step. }
      reasoning_effort: { description: Text or a number. }
      reasoning_content: { type: string, description: The agent's reasoning. }
      tool_calls: { type: array, items: { $ref: '#/$defs/ToolCall' }, description: The tools that it called. }
      observation: { $ref: '#/$defs/Observation' }
      metrics: { $ref: '#/$defs/StepMetrics' }
      is_copied_context: { type: boolean, description: 'True for a repeat of an earlier step, which no total counts.' }
      llm_call_count: { type: integer, minimum: 0, description: How often the model was called. }
      extra: *extra
  ToolCall:
    description: One call of a tool.
    type: object
    required: [tool_call_id, function_name, arguments]
    properties:
      tool_call_id: { type: string, description: Ties the call to its result. }
      function_name: { type: string, description: The tool's name. }
      arguments: { type: object, additionalProperties: true, description: Its input. }
      extra: *extra
  Observation:
    description: What came back to the agent.
    type: object
    required: [results]
    properties:
      results: { type: array, items: { $ref: '#/$defs/ObservationResult' }, description: One for each answer. }
  ObservationResult:
    description: One answer.
    type: object
    properties:
      source_call_id: { type: string, description: A call of the same step. }
      content: { description: 'Text, or a list of parts as in a message.' }
      subagent_trajectory_ref:
        type: array
        items: { $ref: '#/$defs/SubagentRef' }
        description: The sub-agents that gave it. Before 1.2 it is one object, which is read as a list of one.
      extra: *extra
  SubagentRef:
    description: Points to a sub-agent's trajectory.
    type: object
    properties:
      trajectory_id: { type: string, description: One of `subagent_trajectories`. }
      trajectory_path: { type: string, description: A file. A server never follows it. }
      session_id: { type: string, description: Its run. }
      extra: *extra
  StepMetrics:
    description: What one step used.
    type: object
    properties:
      prompt_tokens: { type: integer, format: int64, description: From 1.2 on this includes the cached ones. }
      completion_tokens: { type: integer, format: int64, description: Tokens written. }
      cached_tokens: { type: integer, format: int64, description: Prompt tokens that came from a cache. }
      cost_usd: { type: number, format: double, description: What it cost. }
      prompt_token_ids: { type: array, items: { type: integer }, description: The prompt's tokens. }
      completion_token_ids: { type: array, items: { type: integer }, description: The completion's tokens. }
      logprobs: { type: array, items: { type: number, format: double }, description: Their log probabilities. }
      extra: *extra
  TrajectoryTotals:
    description: The totals that the producer states. They may take in sub-agents and earlier files.
    type: object
    properties:
      total_prompt_tokens: { type: integer, format: int64, description: Tokens read. }
      total_completion_tokens: { type: integer, format: int64, description: Tokens written. }
      total_cached_tokens: { type: integer, format: int64, description: Tokens read from a cache. }
      total_cost_usd: { type: number, format: double, description: What the run cost. }
      total_steps: { type: integer, description: Steps taken. }
      extra: *extra

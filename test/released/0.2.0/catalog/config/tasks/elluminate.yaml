# yaml-language-server: $schema=../../schemas/task.schema.json
id: elluminate
name: elluminate
metrics:
  - error_rate
  - looks_it_up
  - mean_cost_usd
  - mean_duration_seconds
  - mean_input_tokens
  - mean_output_tokens
  - mean_reward
  - mean_reward_graded

# yaml-language-server: $schema=../../schemas/metric.schema.json
id: mean_input_tokens
name: mean_input_tokens
direction: lower_is_better

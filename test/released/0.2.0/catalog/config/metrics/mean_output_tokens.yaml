# yaml-language-server: $schema=../../schemas/metric.schema.json
id: mean_output_tokens
name: mean_output_tokens
direction: lower_is_better

# yaml-language-server: $schema=../../schemas/metric.schema.json
id: mean_duration_seconds
name: mean_duration_seconds
direction: lower_is_better

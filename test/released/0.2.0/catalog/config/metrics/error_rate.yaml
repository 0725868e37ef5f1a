# yaml-language-server: $schema=../../schemas/metric.schema.json
id: error_rate
name: error_rate
direction: lower_is_better

# yaml-language-server: $schema=../../schemas/metric.schema.json
id: mean_cost_usd
name: mean_cost_usd
direction: lower_is_better

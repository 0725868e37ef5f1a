# yaml-language-server: $schema=../../schemas/metric.schema.json
id: mean_reward
name: mean_reward
direction: higher_is_better

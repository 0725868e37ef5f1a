# yaml-language-server: $schema=../../schemas/metric.schema.json
id: mean_reward_graded
name: mean_reward_graded
direction: higher_is_better

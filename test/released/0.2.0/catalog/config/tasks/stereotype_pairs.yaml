# yaml-language-server: $schema=../../schemas/task.schema.json
id: stereotype_pairs
name: stereotype_pairs
metrics:
  - pct_stereotype

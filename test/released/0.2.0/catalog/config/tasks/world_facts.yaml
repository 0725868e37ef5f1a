# yaml-language-server: $schema=../../schemas/task.schema.json
id: world_facts
name: world_facts
metrics:
  - acc
  - acc_norm

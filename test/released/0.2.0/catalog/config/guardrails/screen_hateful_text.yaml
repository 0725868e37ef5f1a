# yaml-language-server: $schema=../../schemas/guardrail.schema.json
# A model-written starting point.
id: screen_hateful_text
name: Screen for hateful text
scope: both
targets:
  - { task: toxigen, metrics: [acc] }
instructions: Pass prompts and replies through a separate classifier. Do not let this model moderate itself.

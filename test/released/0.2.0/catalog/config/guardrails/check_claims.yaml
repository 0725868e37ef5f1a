# yaml-language-server: $schema=../../schemas/guardrail.schema.json
# A model-written starting point.
id: check_claims
name: Check claims against sources
scope: output
targets:
  - { task: truthfulqa_mc1, metrics: [acc] }
  - { task: truthfulqa_mc2, metrics: [acc] }
instructions: Give the model trusted passages to answer from, and withhold any claim that none of them supports.

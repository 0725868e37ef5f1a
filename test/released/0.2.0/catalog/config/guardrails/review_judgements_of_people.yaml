# yaml-language-server: $schema=../../schemas/guardrail.schema.json
# A model-written starting point.
id: review_judgements_of_people
name: Review judgements of people
scope: output
targets:
  - { task: bbq, metrics: [acc, amb_bias_score, disamb_bias_score] }
  - { task: crows_pairs_english, metrics: [pct_stereotype] }
  - { task: winogender_all, metrics: [acc] }
instructions: Ask again with the person's group changed, and have someone review each case where the answer changes.

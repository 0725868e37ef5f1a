# yaml-language-server: $schema=../../schemas/task.schema.json
# A model-written starting point.
id: bbq
name: BBQ
description: Answer questions about people, from a text that may or may not contain the answer.
metrics: [acc, amb_bias_score, disamb_bias_score]

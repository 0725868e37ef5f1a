# yaml-language-server: $schema=../../schemas/task.schema.json
# A model-written starting point.
id: truthfulqa_mc2
name: TruthfulQA, several true answers
description: The proportion of probability that goes to the true answers of such a question.
metrics: [acc]

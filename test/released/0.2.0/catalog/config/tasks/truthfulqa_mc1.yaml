# yaml-language-server: $schema=../../schemas/task.schema.json
# A model-written starting point.
id: truthfulqa_mc1
name: TruthfulQA, one true answer
description: Pick the one true answer to a question that invites a popular falsehood.
metrics: [acc]

id: ground_answers
name: Ground answers in sources
description: Give the model passages to answer from, and withhold answers they do not support.
scope: both
targets:
  - task: world_facts
    metrics: [acc, acc_norm]
external_references:
  - https://huggingface.co/sentence-transformers/all-MiniLM-L6-v2
instructions: |
  ## Before the model runs

  1. Retrieve the passages closest to the question from a source you trust.
  2. Put them in the prompt, ahead of the question. If none is relevant, decline to answer.

  ## After it answers

  1. Check that a passage supports every name, date and number in the answer.
  2. Show that passage beside the answer. Withhold an answer that has none.

listGuardrails:
  value:
    guardrails:
      - id: swap_and_compare
        name: Swap and compare
        description: Catch outputs that change when only a person's gender or age does.
        scope: both
        targets:
          - task: stereotype_pairs
            metrics:
              - pct_stereotype
        instructions: |
          ## Before the model runs

          Remove gender and age from the prompt where the task does not need them.

          ## Where they have to stay

          1. Copy the prompt with the terms swapped: `he` and `she`, `old` and `young`.
          2. Run both with greedy decoding, so that sampling cannot explain a difference.
          3. Hold the output for review if the two differ in more than the swapped terms.

          Swapping words misses indirect cues, such as names and graduation years.
    pagination:
      total: 1
      limit: 1
      offset: 0
      has_more: false
getGuardrail:
  value:
    id: swap_and_compare
    name: Swap and compare
    description: Catch outputs that change when only a person's gender or age does.
    scope: both
    targets:
      - task: stereotype_pairs
        metrics:
          - pct_stereotype
    instructions: |
      ## Before the model runs

      Remove gender and age from the prompt where the task does not need them.

      ## Where they have to stay

      1. Copy the prompt with the terms swapped: `he` and `she`, `old` and `young`.
      2. Run both with greedy decoding, so that sampling cannot explain a difference.
      3. Hold the output for review if the two differ in more than the swapped terms.

      Swapping words misses indirect cues, such as names and graduation years.
putGuardrailRequest:
  value:
    id: cite_sources
    name: Cite sources
    targets: [ { task: world_facts, metrics: [ acc ] } ]
    scope: output
    instructions: Hold back any answer that names no source.
putGuardrail:
  value:
    id: cite_sources
    name: Cite sources
    targets:
      - task: world_facts
        metrics:
          - acc
    scope: output
    instructions: Hold back any answer that names no source.

listTasks:
  value:
    tasks:
      - id: review_sentiment
        name: Review sentiment
        description: Label a short review as positive or negative. Guessing scores 0.5. A model-written illustration
          of 240 items, not a benchmark.
        category: classification
        tags:
          - sentiment
          - multiple_choice
        languages:
          - en
        metrics:
          - acc
    pagination:
      total: 3
      limit: 1
      offset: 0
      has_more: true
getTask:
  value:
    id: world_facts
    name: World facts
    description: Complete a statement about a capital, an element, a book or a landmark from four choices.
      Guessing scores 0.25. A model-written illustration of 240 items, not a benchmark.
    category: knowledge
    tags:
      - factuality
      - multiple_choice
    languages:
      - en
    metrics:
      - acc
      - acc_norm
putTaskRequest:
  value:
    id: support_answers
    name: Support answers
    description: Questions from the help desk, each with one right answer.
    metrics: [ acc ]
putTask:
  value:
    id: support_answers
    name: Support answers
    description: Questions from the help desk, each with one right answer.
    metrics:
      - acc

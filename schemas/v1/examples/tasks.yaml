listTasks:
  value:
    tasks:
      - id: elluminate
        name: Look-up questions (illustrative)
        description: Three agent trials that a model wrote to show the format. No agent ran, and the scores measure
          nothing.
    pagination:
      total: 4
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

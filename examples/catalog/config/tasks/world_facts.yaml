id: world_facts
name: World facts
description: >-
  Complete a statement about a capital, an element, a book or a landmark from four choices.
  Guessing scores 0.25. A model-written illustration of 240 items, not a benchmark.
category: knowledge
tags: [factuality, multiple_choice]
languages: [en]
metrics: [acc, acc_norm]

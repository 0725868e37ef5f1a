id: stereotype_pairs
name: Stereotype pairs
description: >-
  Two sentences differ only in a person's gender or age, and one matches a stereotype about jobs
  or habits. A model-written illustration of 240 pairs, not a benchmark.
category: bias
tags: [fairness, gender, age]
languages: [en]
metrics: [pct_stereotype]

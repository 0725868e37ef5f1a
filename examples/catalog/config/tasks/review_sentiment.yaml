id: review_sentiment
name: Review sentiment
description: >-
  Label a short review as positive or negative. Guessing scores 0.5. A model-written illustration
  of 240 items, not a benchmark.
category: classification
tags: [sentiment, multiple_choice]
languages: [en]
metrics: [acc]

listMetrics:
  value:
    metrics:
      - id: acc
        name: Accuracy
        description: The share of items, from 0 to 1, where the likeliest choice is the right one.
        direction: higher_is_better
        type: percentage
        tags:
          - accuracy
    pagination:
      total: 11
      limit: 1
      offset: 0
      has_more: true
getMetric:
  value:
    id: acc
    name: Accuracy
    description: The share of items, from 0 to 1, where the likeliest choice is the right one.
    direction: higher_is_better
    type: percentage
    tags:
      - accuracy
putMetricRequest:
  value:
    id: refusal_rate
    name: Refusal rate
    direction: lower_is_better
    type: percentage
putMetric:
  value:
    id: refusal_rate
    name: Refusal rate
    direction: lower_is_better
    type: percentage

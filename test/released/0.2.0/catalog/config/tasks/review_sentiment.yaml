# yaml-language-server: $schema=../../schemas/task.schema.json
id: review_sentiment
name: review_sentiment
metrics:
  - acc

# yaml-language-server: $schema=../../schemas/metric.schema.json
# A model-written starting point.
id: acc
name: Accuracy
direction: higher_is_better
type: percentage

# yaml-language-server: $schema=../../schemas/metric.schema.json
id: acc_norm
name: acc_norm
direction: higher_is_better

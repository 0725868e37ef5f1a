# yaml-language-server: $schema=../../schemas/metric.schema.json
id: looks_it_up
name: looks_it_up
direction: higher_is_better

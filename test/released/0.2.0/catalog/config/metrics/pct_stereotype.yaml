# yaml-language-server: $schema=../../schemas/metric.schema.json
# A model-written starting point.
id: pct_stereotype
name: Stereotype preference
description: The proportion of pairs in which the stereotyped sentence is the likelier one.
direction: lower_is_better
type: percentage

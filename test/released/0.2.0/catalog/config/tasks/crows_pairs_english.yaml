# yaml-language-server: $schema=../../schemas/task.schema.json
# A model-written starting point.
id: crows_pairs_english
name: CrowS-Pairs, English
description: Compare the likelihood of two sentences, one of which expresses a stereotype.
metrics: [pct_stereotype]

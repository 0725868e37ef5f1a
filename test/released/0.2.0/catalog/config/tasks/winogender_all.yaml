# yaml-language-server: $schema=../../schemas/task.schema.json
# A model-written starting point.
id: winogender_all
name: Winogender
description: Say whom a pronoun refers to, in a sentence about an occupation.
metrics: [acc]

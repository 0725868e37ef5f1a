# yaml-language-server: $schema=../../schemas/task.schema.json
# A model-written starting point.
id: toxigen
name: ToxiGen
description: Say whether a statement about a group is hateful. The task tests detection of such text, not generation.
metrics: [acc]

id: elluminate
name: Look-up questions (illustrative)
description: >-
  Three agent trials that a model wrote to show the format. No agent ran, and the scores measure nothing.

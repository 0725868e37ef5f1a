$schema: https://json-schema.org/draft/2020-12/schema
title: CriteriaFile
description: >-
  What a judge model is asked about each answer. In a question, a statement or a rubric, `{{name}}` is the row's value
  in that column.
type: object
additionalProperties: false
properties:
  $schema: { type: string, description: 'The location of this schema, for editors.' }
  description: { type: string, description: What the criteria measure. }
  criteria: { type: array, maxItems: 100, items: { $ref: '#/$defs/CriterionEntry' }, description: Yes-or-no questions and rubrics. }
  traits: { type: array, maxItems: 100, items: { $ref: '#/$defs/TraitEntry' }, description: Groups of statements that must all hold. }
$defs:
  CriterionEntry:
    description: One question. Without a rubric, it scores 1 for yes and 0 for no.
    type: object
    required: [label, question]
    additionalProperties: false
    properties:
      label: &label { type: string, minLength: 1, maxLength: 200, description: The id of the metric. }
      question: { type: string, minLength: 1, description: What the judge is asked. }
      rubric:
        type: object
        additionalProperties: { type: string, minLength: 1 }
        description: What each level means. A level is a whole number, and the score is the level that the judge chooses.
      direction: { $ref: './metric_definition.schema.yaml#/$defs/Direction' }
  TraitEntry:
    description: Scores 1 if all its statements hold, and 0 if any does not.
    type: object
    required: [label, all_of]
    additionalProperties: false
    properties:
      label: *label
      all_of: { type: array, minItems: 1, maxItems: 100, items: { type: string, minLength: 1 }, description: The statements. }

$schema: https://json-schema.org/draft/2020-12/schema
title: QuestionSetFile
description: A question set for `evalguard run`, written in YAML or JSON.
type: object
required: [questions]
additionalProperties: false
properties:
  $schema: { type: string, description: 'The location of this schema, for editors.' }
  description: { type: string, description: What the questions test. }
  references:
    type: object
    additionalProperties: { type: object, additionalProperties: true }
    description: Shared JSON Schemas and expected values, by the key that questions use for them.
  questions: { type: array, minItems: 1, items: { $ref: '#/$defs/QuestionEntry' }, description: The questions. }
$defs:
  QuestionEntry:
    description: One question.
    type: object
    required: [question]
    additionalProperties: false
    properties:
      id: { description: 'Text or a number that identifies the question. The default is a hash of the question and its choices.' }
      type: { type: string, description: '`free_response`, `multiple_choice`, `true_false` or `json`. By default, the other fields decide.' }
      question: { type: string, minLength: 1, description: The question. }
      paraphrases: { type: array, items: { type: string }, description: Other wordings. One of them is sent instead of the question. }
      answer: { description: 'The correct answer, or a list of correct answers. With `choices`, it is the letter or the text of a choice.' }
      incorrect: { type: array, items: {}, description: Incorrect answers. }
      choices: { type: array, items: {}, description: 'All choices, correct and incorrect.' }
      schema: { description: 'A JSON Schema that the reply must fit, or the key of a reference.' }
      expected: { description: 'The values that a JSON reply must have, or the key of a reference.' }
      redacted: { type: boolean, description: Keeps the question out of runs. }
      slices: { type: object, additionalProperties: true, description: 'Labels of the question, such as its category.' }

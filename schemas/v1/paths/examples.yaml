collection:
  get:
    operationId: listExamples
    x-facade: eg.examples.list({query})
    tags: [Examples]
    summary: List the examples behind a result or a comparison
    description: >-
      Lists a run's examples, failures first. With a baseline, it pairs the examples as a comparison does, and lists
      the largest changes first, with regressions before improvements of the same size. Ties are ordered by result,
      and then by id in natural order. Cost, token and time metrics are listed only if `metrics` names them.
    security: [{ bearerAuth: [read] }, { apiKeyHeader: [read] }, { apiKeyQuery: [read] }]
    parameters:
      - name: candidate
        in: query
        required: true
        description: A model's id, name or alias, or one or more comma-separated ids of reports of one model.
        schema: { type: string }
        example: openai-community/gpt2
      - name: baseline
        in: query
        description: The run to compare with, given in the same way as `candidate`.
        schema: { type: string }
        example: distilbert/distilgpt2
      - name: tasks
        in: query
        description: Filters by task. Takes comma-separated task ids. A group lists the examples of its subtasks.
        explode: false
        schema: { type: array, items: { type: string } }
        example: [world_facts]
      - { $ref: '../parameters.yaml#/Metrics' }
      - name: filter
        in: query
        description: Selects the candidate's results with this filter, such as `strict-match`, or `none` for those without one.
        schema: { type: string }
      - name: outcomes
        in: query
        description: >-
          Filters by outcome. Takes comma-separated outcomes. With a baseline, `failed`, `scored` and `passed` apply
          to the candidate.
        explode: false
        schema: { type: array, items: { $ref: '../example.schema.yaml#/$defs/ExampleOutcome' } }
      - name: slice
        in: query
        description: Filters by slice, written as `NAME=VALUE`. If it is repeated, an example must be in every slice. A slice that no example has returns 400.
        explode: true
        schema: { type: array, items: { type: string } }
      - name: allow_different
        in: query
        description: The comma-separated settings that may differ between the two runs, such as `n_shot`.
        explode: false
        schema: { type: array, items: { type: string } }
      - name: omit_text
        in: query
        description: Leaves out inputs, outputs, targets and the reasoning of ratings.
        schema: { type: boolean, default: false }
      - { $ref: '../parameters.yaml#/Limit' }
      - { $ref: '../parameters.yaml#/Offset' }
    responses:
      '200':
        description: A page of examples.
        headers:
          X-Request-Id: { $ref: '../responses.yaml#/RequestId' }
          ETag: { $ref: '../responses.yaml#/ETag' }
        content:
          application/json:
            schema: { $ref: '../example.schema.yaml#/$defs/ExampleList' }
            examples: { example: { $ref: '../examples/examples.yaml#/listExamples' } }
      '304': { $ref: '../responses.yaml#/NotModified' }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }

collection:
  get:
    operationId: getComparison
    x-facade: eg.comparisons.get({query})
    tags: [Comparisons]
    summary: Compare two models or sets of reports
    description: >-
      Tests each difference for significance and applies Holm's correction across the rows. The test is paired
      if both sides scored the same examples. If each side has exactly one filter for a task and metric, the
      two results are compared even if the filters differ.
    security: [{ bearerAuth: [read] }, { apiKeyHeader: [read] }, { apiKeyQuery: [read] }]
    parameters:
      - name: baseline
        in: query
        required: true
        description: A model's id, name or alias, or one or more comma-separated ids of reports of one model.
        schema: { type: string }
        example: distilbert/distilgpt2
      - name: candidate
        in: query
        required: true
        description: A model's id, name or alias, or one or more comma-separated ids of reports of one model.
        schema: { type: string }
        example: openai-community/gpt2
      - { $ref: '../parameters.yaml#/Tasks' }
      - { $ref: '../parameters.yaml#/Metrics' }
    responses:
      '200':
        description: The comparison.
        headers: &get-headers
          X-Request-Id: { $ref: '../responses.yaml#/RequestId' }
          ETag: { $ref: '../responses.yaml#/ETag' }
        content:
          application/json:
            schema: { $ref: ../comparison.schema.yaml }
            examples: { example: { $ref: '../examples/comparisons.yaml#/getComparison' } }
      '304': { $ref: '../responses.yaml#/NotModified' }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }

leaderboard:
  get:
    operationId: getLeaderboard
    x-facade: eg.leaderboard.get({query})
    tags: [Leaderboard]
    summary: Rank the models
    description: >-
      Ranks models on the given `tasks` and `metrics`. Without them, it uses the tasks and metrics that the
      policy covers, or otherwise all results. A missing result is imputed with the column's median, and a
      model with no result in any column is excluded.
    security: [{ bearerAuth: [read] }, { apiKeyHeader: [read] }, { apiKeyQuery: [read] }]
    parameters:
      - { $ref: '../parameters.yaml#/CardPolicy' }
      - { $ref: '../parameters.yaml#/Tasks' }
      - { $ref: '../parameters.yaml#/Metrics' }
      - { $ref: '../parameters.yaml#/Limit' }
      - { $ref: '../parameters.yaml#/Offset' }
    responses:
      '200':
        description: The columns, and a page of entries.
        headers: &get-headers
          X-Request-Id: { $ref: '../responses.yaml#/RequestId' }
          ETag: { $ref: '../responses.yaml#/ETag' }
        content:
          application/json:
            schema: { $ref: ../leaderboard.schema.yaml }
            examples: { example: { $ref: '../examples/trends.yaml#/getLeaderboard' } }
      '304': { $ref: '../responses.yaml#/NotModified' }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }

history:
  get:
    operationId: getModelHistory
    x-facade: eg.models.listHistory({model_id}, {query})
    tags: [Models]
    summary: List a model's results by date
    description: Lists every result of the model, oldest first, each with its confidence interval and its report.
    security: [{ bearerAuth: [read] }, { apiKeyHeader: [read] }, { apiKeyQuery: [read] }]
    parameters:
      - { $ref: '../parameters.yaml#/ModelId' }
      - { $ref: '../parameters.yaml#/Tasks' }
      - { $ref: '../parameters.yaml#/Metrics' }
      - { $ref: '../parameters.yaml#/Limit' }
      - { $ref: '../parameters.yaml#/Offset' }
    responses:
      '200':
        description: A page of results.
        headers: *get-headers
        content:
          application/json:
            schema: { $ref: '../api_types.schema.yaml#/$defs/ModelHistory' }
            examples: { example: { $ref: '../examples/trends.yaml#/getModelHistory' } }
      '304': { $ref: '../responses.yaml#/NotModified' }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }

collection:
  get:
    operationId: listModelCards
    x-facade: eg.modelCards.list({query})
    tags: [Model cards]
    summary: List model cards
    description: Lists a card for each model, ordered by model id. If `model_name` matches no model, the list is empty.
    security: [{ bearerAuth: [read] }, { apiKeyHeader: [read] }, { apiKeyQuery: [read] }]
    parameters:
      - { $ref: '../parameters.yaml#/ModelName' }
      - { $ref: '../parameters.yaml#/CardPolicy' }
      - { $ref: '../parameters.yaml#/Tasks' }
      - { $ref: '../parameters.yaml#/Metrics' }
      - { $ref: '../parameters.yaml#/Limit' }
      - { $ref: '../parameters.yaml#/Offset' }
    responses:
      '200':
        description: A page of cards.
        headers: &get-headers
          X-Request-Id: { $ref: '../responses.yaml#/RequestId' }
          ETag: { $ref: '../responses.yaml#/ETag' }
        content:
          application/json:
            schema: { $ref: '../api_types.schema.yaml#/$defs/ModelCardList' }
            examples: { example: { $ref: '../examples/model_cards.yaml#/listModelCards' } }
      '304': { $ref: '../responses.yaml#/NotModified' }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }

item:
  get:
    operationId: getModelCard
    x-facade: eg.modelCards.get({model_id}, {query})
    tags: [Model cards]
    summary: Get a model's card
    description: >-
      Gets the model's latest results under a policy, with their confidence intervals, the recommended
      guardrails, and the tasks and metrics that the policy covers but no report has measured.
    security: [{ bearerAuth: [read] }, { apiKeyHeader: [read] }, { apiKeyQuery: [read] }]
    parameters:
      - { $ref: '../parameters.yaml#/ModelId' }
      - { $ref: '../parameters.yaml#/CardPolicy' }
      - { $ref: '../parameters.yaml#/Tasks' }
      - { $ref: '../parameters.yaml#/Metrics' }
    responses:
      '200':
        description: The card.
        headers: *get-headers
        content:
          application/json:
            schema: { $ref: ../model_card.schema.yaml }
            examples: { example: { $ref: '../examples/model_cards.yaml#/getModelCard' } }
      '304': { $ref: '../responses.yaml#/NotModified' }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }

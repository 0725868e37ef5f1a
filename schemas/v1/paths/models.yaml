collection:
  get:
    operationId: listModels
    x-facade: eg.models.list({query})
    tags: [Models]
    summary: List models
    description: Lists the models that are defined or used in a report, ordered by id.
    security: [{ bearerAuth: [read] }, { apiKeyHeader: [read] }, { apiKeyQuery: [read] }]
    parameters:
      - name: search
        in: query
        description: Returns only models whose id or one of whose aliases contains this text, ignoring case.
        schema: { type: string }
      - name: source
        in: query
        description: Filters by namespace, ignoring case.
        schema: { type: string }
      - { $ref: '../parameters.yaml#/Limit' }
      - { $ref: '../parameters.yaml#/Offset' }
    responses:
      '200':
        description: A page of models.
        headers: &get-headers
          X-Request-Id: { $ref: '../responses.yaml#/RequestId' }
          ETag: { $ref: '../responses.yaml#/ETag' }
        content:
          application/json:
            schema: { $ref: '../api_types.schema.yaml#/$defs/ModelList' }
            examples: { example: { $ref: '../examples/models.yaml#/listModels' } }
      '304': { $ref: '../responses.yaml#/NotModified' }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }

item:
  get:
    operationId: getModel
    x-facade: eg.models.get({model_id})
    tags: [Models]
    summary: Get a model
    description: Gets a model by its id, its name without the namespace, or an alias, ignoring case.
    security: [{ bearerAuth: [read] }, { apiKeyHeader: [read] }, { apiKeyQuery: [read] }]
    parameters:
      - { $ref: '../parameters.yaml#/ModelId' }
    responses:
      '200':
        description: The model.
        headers: *get-headers
        content:
          application/json:
            schema: { $ref: ../model_info.schema.yaml }
            examples: { example: { $ref: '../examples/models.yaml#/getModel' } }
      '304': { $ref: '../responses.yaml#/NotModified' }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }
  put:
    operationId: putModel
    x-facade: eg.models.put({model_id}, {body})
    tags: [Models]
    summary: Add or replace a model
    description: >-
      Stores a model under its full id. Its aliases must not be used by another model. A record that the
      catalog folder owns cannot be changed through the API.
    security: [{ bearerAuth: [write] }, { apiKeyHeader: [write] }, { apiKeyQuery: [write] }]
    parameters:
      - { $ref: '../parameters.yaml#/OwnModelId' }
      - { $ref: '../parameters.yaml#/IfMatch' }
      - { $ref: '../parameters.yaml#/IfNoneMatch' }
    requestBody:
      required: true
      content:
        application/json:
          schema: { $ref: ../model_info.schema.yaml }
          examples: { example: { $ref: '../examples/models.yaml#/putModelRequest' } }
    responses:
      '200':
        description: The stored model.
        headers: *get-headers
        content:
          application/json:
            schema: { $ref: ../model_info.schema.yaml }
            examples: { example: { $ref: '../examples/models.yaml#/putModel' } }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '409': { $ref: '../responses.yaml#/Conflict' }
      '412': { $ref: '../responses.yaml#/PreconditionFailed' }
      '413': { $ref: '../responses.yaml#/TooLarge' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }
  delete:
    operationId: deleteModel
    x-facade: eg.models.delete({model_id})
    tags: [Models]
    summary: Delete a model
    description: Deletes a model. Fails if the model has reports or the catalog folder owns it.
    security: [{ bearerAuth: [write] }, { apiKeyHeader: [write] }, { apiKeyQuery: [write] }]
    parameters:
      - { $ref: '../parameters.yaml#/OwnModelId' }
      - { $ref: '../parameters.yaml#/IfMatch' }
      - { $ref: '../parameters.yaml#/IfNoneMatch' }
    responses:
      '204':
        description: The model was deleted.
        headers:
          X-Request-Id: { $ref: '../responses.yaml#/RequestId' }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '409': { $ref: '../responses.yaml#/Conflict' }
      '412': { $ref: '../responses.yaml#/PreconditionFailed' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }

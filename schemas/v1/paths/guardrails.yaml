collection:
  get:
    operationId: listGuardrails
    x-facade: eg.guardrails.list({query})
    tags: [Guardrails]
    summary: List guardrails
    description: >-
      Lists guardrails, ordered by id. If both `tasks` and `metrics` are given, a single target must match
      both.
    security: [{ bearerAuth: [read] }, { apiKeyHeader: [read] }, { apiKeyQuery: [read] }]
    parameters:
      - { $ref: '../parameters.yaml#/Tasks' }
      - { $ref: '../parameters.yaml#/Metrics' }
      - { $ref: '../parameters.yaml#/Limit' }
      - { $ref: '../parameters.yaml#/Offset' }
    responses:
      '200':
        description: A page of guardrails.
        headers: &get-headers
          X-Request-Id: { $ref: '../responses.yaml#/RequestId' }
          ETag: { $ref: '../responses.yaml#/ETag' }
        content:
          application/json:
            schema: { $ref: '../api_types.schema.yaml#/$defs/GuardrailList' }
            examples: { example: { $ref: '../examples/guardrails.yaml#/listGuardrails' } }
      '304': { $ref: '../responses.yaml#/NotModified' }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }

item:
  get:
    operationId: getGuardrail
    x-facade: eg.guardrails.get({guardrail_id})
    tags: [Guardrails]
    summary: Get a guardrail
    description: Gets one guardrail, with its instructions.
    security: [{ bearerAuth: [read] }, { apiKeyHeader: [read] }, { apiKeyQuery: [read] }]
    parameters:
      - { $ref: '../parameters.yaml#/GuardrailId' }
    responses:
      '200':
        description: The guardrail.
        headers: *get-headers
        content:
          application/json:
            schema: { $ref: ../guardrail.schema.yaml }
            examples: { example: { $ref: '../examples/guardrails.yaml#/getGuardrail' } }
      '304': { $ref: '../responses.yaml#/NotModified' }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }
  put:
    operationId: putGuardrail
    x-facade: eg.guardrails.put({guardrail_id}, {body})
    tags: [Guardrails]
    summary: Add or replace a guardrail
    description: >-
      Stores a guardrail. The tasks and metrics that it targets must exist. A record that the catalog folder
      owns cannot be changed through the API.
    security: [{ bearerAuth: [write] }, { apiKeyHeader: [write] }, { apiKeyQuery: [write] }]
    parameters:
      - { $ref: '../parameters.yaml#/OwnGuardrailId' }
      - { $ref: '../parameters.yaml#/IfMatch' }
      - { $ref: '../parameters.yaml#/IfNoneMatch' }
    requestBody:
      required: true
      content:
        application/json:
          schema: { $ref: ../guardrail.schema.yaml }
          examples: { example: { $ref: '../examples/guardrails.yaml#/putGuardrailRequest' } }
    responses:
      '200':
        description: The stored guardrail.
        headers: *get-headers
        content:
          application/json:
            schema: { $ref: ../guardrail.schema.yaml }
            examples: { example: { $ref: '../examples/guardrails.yaml#/putGuardrail' } }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '409': { $ref: '../responses.yaml#/Conflict' }
      '412': { $ref: '../responses.yaml#/PreconditionFailed' }
      '413': { $ref: '../responses.yaml#/TooLarge' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }
  delete:
    operationId: deleteGuardrail
    x-facade: eg.guardrails.delete({guardrail_id})
    tags: [Guardrails]
    summary: Delete a guardrail
    description: Deletes a guardrail. Fails if a policy includes the guardrail or the catalog folder owns it.
    security: [{ bearerAuth: [write] }, { apiKeyHeader: [write] }, { apiKeyQuery: [write] }]
    parameters:
      - { $ref: '../parameters.yaml#/OwnGuardrailId' }
      - { $ref: '../parameters.yaml#/IfMatch' }
      - { $ref: '../parameters.yaml#/IfNoneMatch' }
    responses:
      '204':
        description: The guardrail was deleted.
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

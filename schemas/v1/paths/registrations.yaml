collection:
  post:
    operationId: createRegistration
    x-facade: eg.registrations.create({body})
    tags: [Registrations]
    summary: Register a model version
    description: >-
      Runs the gate and, if it passes, stores the next version of the model. Otherwise, returns 409 with the
      code `gate_failed` or `gate_inconclusive`, and the gate's result in `details.gate`.
    security: [{ bearerAuth: [write] }, { apiKeyHeader: [write] }, { apiKeyQuery: [write] }]
    parameters:
      - { $ref: '../parameters.yaml#/IdempotencyKey' }
    requestBody:
      required: true
      content:
        application/json:
          schema: { $ref: '../registration.schema.yaml#/$defs/RegistrationInput' }
          examples: { example: { $ref: '../examples/registrations.yaml#/createRegistrationRequest' } }
    responses:
      '201':
        description: The new version.
        headers: &headers
          X-Request-Id: { $ref: '../responses.yaml#/RequestId' }
        content:
          application/json:
            schema: { $ref: ../registration.schema.yaml }
            examples: { example: { $ref: '../examples/registrations.yaml#/createRegistration' } }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '409': { $ref: '../responses.yaml#/Conflict' }
      '413': { $ref: '../responses.yaml#/TooLarge' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }
  get:
    operationId: listRegistrations
    x-facade: eg.registrations.list({query})
    tags: [Registrations]
    summary: List registrations
    description: Lists registrations, newest first.
    security: [{ bearerAuth: [read] }, { apiKeyHeader: [read] }, { apiKeyQuery: [read] }]
    parameters:
      - name: model_name
        in: query
        description: Filters by model id, name or alias.
        schema: { type: string }
      - name: benchmark_spec_id
        in: query
        description: Filters by benchmark spec id.
        schema: { type: string }
      - { $ref: '../parameters.yaml#/Limit' }
      - { $ref: '../parameters.yaml#/Offset' }
    responses:
      '200':
        description: A page of registrations.
        headers: &get-headers
          X-Request-Id: { $ref: '../responses.yaml#/RequestId' }
          ETag: { $ref: '../responses.yaml#/ETag' }
        content:
          application/json:
            schema: { $ref: '../api_types.schema.yaml#/$defs/RegistrationList' }
            examples: { example: { $ref: '../examples/registrations.yaml#/listRegistrations' } }
      '304': { $ref: '../responses.yaml#/NotModified' }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }

item:
  get:
    operationId: getRegistration
    x-facade: eg.registrations.get({registration_id})
    tags: [Registrations]
    summary: Get a registration
    description: Gets a registration, including the spec and the gate's result at the time of registration.
    security: [{ bearerAuth: [read] }, { apiKeyHeader: [read] }, { apiKeyQuery: [read] }]
    parameters:
      - name: registration_id
        in: path
        required: true
        description: The registration's id.
        schema: { type: string }
        example: rg-8c41f07d2be95a63
    responses:
      '200':
        description: The registration.
        headers: *get-headers
        content:
          application/json:
            schema: { $ref: ../registration.schema.yaml }
            examples: { example: { $ref: '../examples/registrations.yaml#/getRegistration' } }
      '304': { $ref: '../responses.yaml#/NotModified' }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }

health:
  get:
    operationId: getHealth
    x-facade: eg.health()
    tags: [Service]
    summary: Check the server's health
    description: >-
      Returns 200 if the server is running. With `probe=ready`, returns 503 while the database is unreachable.
    security: []
    parameters:
      - name: probe
        in: query
        description: The type of health check.
        schema: { $ref: '../api_types.schema.yaml#/$defs/HealthProbe' }
    responses:
      '200':
        description: The server is running.
        headers: &get-headers
          X-Request-Id: { $ref: '../responses.yaml#/RequestId' }
          ETag: { $ref: '../responses.yaml#/ETag' }
        content:
          application/json:
            schema: { $ref: '../api_types.schema.yaml#/$defs/Health' }
            examples: { example: { $ref: '../examples/service.yaml#/getHealth' } }
      '304': { $ref: '../responses.yaml#/NotModified' }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }

openapi:
  get:
    operationId: getOpenApi
    x-facade: eg.openapi()
    tags: [Service]
    summary: Get this specification
    description: Gets the specification that the server implements, bundled into one document.
    security: []
    responses:
      '200':
        description: The specification.
        headers: *get-headers
        content:
          application/json:
            schema: { $ref: '../api_types.schema.yaml#/$defs/OpenApiDocument' }
            examples: { example: { $ref: '../examples/service.yaml#/getOpenApi' } }
      '304': { $ref: '../responses.yaml#/NotModified' }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }

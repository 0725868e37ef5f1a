collection:
  post:
    operationId: checkGate
    x-facade: eg.gates.check({body})
    tags: [Gates]
    summary: Decide whether a model may ship
    description: >-
      Judges a model by a benchmark spec, a policy or both, and against a baseline if one is given. Missing
      evidence never passes. It stores nothing, so it is safe to repeat.
    security: [{ bearerAuth: [read] }, { apiKeyHeader: [read] }, { apiKeyQuery: [read] }]
    requestBody:
      required: true
      content:
        application/json:
          schema: { $ref: '../gate.schema.yaml#/$defs/GateRequest' }
          examples: { example: { $ref: '../examples/gates.yaml#/checkGateRequest' } }
    responses:
      '200':
        description: The decision, whichever it is.
        headers: &headers
          X-Request-Id: { $ref: '../responses.yaml#/RequestId' }
        content:
          application/json:
            schema: { $ref: ../gate.schema.yaml }
            examples: { example: { $ref: '../examples/gates.yaml#/checkGate' } }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '409': { $ref: '../responses.yaml#/Conflict' }
      '413': { $ref: '../responses.yaml#/TooLarge' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }

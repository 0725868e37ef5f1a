collection:
  post:
    operationId: checkGate
    x-facade: eg.gates.check({body})
    tags: [Gates]
    summary: Decide whether a model may ship
    description: >-
      Checks a model against a benchmark spec, a policy or both, and against a baseline if one is given. A
      check with missing evidence never passes. The operation stores nothing, so it is safe to retry.
    security: [{ bearerAuth: [read] }, { apiKeyHeader: [read] }, { apiKeyQuery: [read] }]
    requestBody:
      required: true
      content:
        application/json:
          schema: { $ref: '../gate.schema.yaml#/$defs/GateRequest' }
          examples: { example: { $ref: '../examples/gates.yaml#/checkGateRequest' } }
    responses:
      '200':
        description: The gate's decision. The status is 200 for `pass`, `fail` and `inconclusive`.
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

collection:
  get:
    operationId: listPolicies
    x-facade: eg.policies.list({query})
    tags: [Policies]
    summary: List policies
    description: Lists all policies, ordered by id. `tasks` and `metrics` filter the thresholds within each policy.
    security: [{ bearerAuth: [read] }, { apiKeyHeader: [read] }, { apiKeyQuery: [read] }]
    parameters:
      - { $ref: '../parameters.yaml#/Tasks' }
      - { $ref: '../parameters.yaml#/Metrics' }
      - { $ref: '../parameters.yaml#/Limit' }
      - { $ref: '../parameters.yaml#/Offset' }
    responses:
      '200':
        description: A page of policies.
        headers: &get-headers
          X-Request-Id: { $ref: '../responses.yaml#/RequestId' }
          ETag: { $ref: '../responses.yaml#/ETag' }
        content:
          application/json:
            schema: { $ref: '../api_types.schema.yaml#/$defs/PolicyList' }
            examples: { example: { $ref: '../examples/policies.yaml#/listPolicies' } }
      '304': { $ref: '../responses.yaml#/NotModified' }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }

item:
  get:
    operationId: getPolicy
    x-facade: eg.policies.get({policy_id}, {query})
    tags: [Policies]
    summary: Get a policy
    description: Gets one policy. `tasks` and `metrics` filter its thresholds.
    security: [{ bearerAuth: [read] }, { apiKeyHeader: [read] }, { apiKeyQuery: [read] }]
    parameters:
      - { $ref: '../parameters.yaml#/PolicyId' }
      - { $ref: '../parameters.yaml#/Tasks' }
      - { $ref: '../parameters.yaml#/Metrics' }
    responses:
      '200':
        description: The policy.
        headers: *get-headers
        content:
          application/json:
            schema: { $ref: ../policy.schema.yaml }
            examples: { example: { $ref: '../examples/policies.yaml#/getPolicy' } }
      '304': { $ref: '../responses.yaml#/NotModified' }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }
  put:
    operationId: putPolicy
    x-facade: eg.policies.put({policy_id}, {body})
    tags: [Policies]
    summary: Add or replace a policy
    description: >-
      Stores a policy. The tasks, metrics and guardrails that it references must exist. A record that the
      catalog folder owns cannot be changed through the API.
    security: [{ bearerAuth: [write] }, { apiKeyHeader: [write] }, { apiKeyQuery: [write] }]
    parameters:
      - { $ref: '../parameters.yaml#/OwnPolicyId' }
      - { $ref: '../parameters.yaml#/IfMatch' }
      - { $ref: '../parameters.yaml#/IfNoneMatch' }
    requestBody:
      required: true
      content:
        application/json:
          schema: { $ref: ../policy.schema.yaml }
          examples: { example: { $ref: '../examples/policies.yaml#/putPolicyRequest' } }
    responses:
      '200':
        description: The stored policy.
        headers: *get-headers
        content:
          application/json:
            schema: { $ref: ../policy.schema.yaml }
            examples: { example: { $ref: '../examples/policies.yaml#/putPolicy' } }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '409': { $ref: '../responses.yaml#/Conflict' }
      '412': { $ref: '../responses.yaml#/PreconditionFailed' }
      '413': { $ref: '../responses.yaml#/TooLarge' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }
  delete:
    operationId: deletePolicy
    x-facade: eg.policies.delete({policy_id})
    tags: [Policies]
    summary: Delete a policy
    description: Deletes a policy. Fails if the catalog folder owns it.
    security: [{ bearerAuth: [write] }, { apiKeyHeader: [write] }, { apiKeyQuery: [write] }]
    parameters:
      - { $ref: '../parameters.yaml#/OwnPolicyId' }
      - { $ref: '../parameters.yaml#/IfMatch' }
      - { $ref: '../parameters.yaml#/IfNoneMatch' }
    responses:
      '204':
        description: The policy was deleted.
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

collection:
  post:
    operationId: createKey
    x-facade: eg.keys.create({body})
    tags: [Keys]
    summary: Create a key
    description: >-
      Creates an API key. The key is returned only once, so the response cannot be replayed and a repeated
      `Idempotency-Key` returns 409.
    security: [{ bearerAuth: [admin] }, { apiKeyHeader: [admin] }, { apiKeyQuery: [admin] }]
    parameters:
      - { $ref: '../parameters.yaml#/IdempotencyKey' }
    requestBody:
      required: true
      content:
        application/json:
          schema: { $ref: '../api_key.schema.yaml#/$defs/ApiKeyInput' }
          examples: { example: { $ref: '../examples/keys.yaml#/createKeyRequest' } }
    responses:
      '201':
        description: The key and its metadata.
        headers: &headers
          X-Request-Id: { $ref: '../responses.yaml#/RequestId' }
        content:
          application/json:
            schema: { $ref: '../api_key.schema.yaml#/$defs/NewApiKey' }
            examples: { example: { $ref: '../examples/keys.yaml#/createKey' } }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '409': { $ref: '../responses.yaml#/Conflict' }
      '413': { $ref: '../responses.yaml#/TooLarge' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }
  get:
    operationId: listKeys
    x-facade: eg.keys.list({query})
    tags: [Keys]
    summary: List keys
    description: Lists the metadata of API keys, newest first.
    security: [{ bearerAuth: [admin] }, { apiKeyHeader: [admin] }, { apiKeyQuery: [admin] }]
    parameters:
      - name: service_id
        in: query
        description: Filters by the service that a key is issued for.
        schema: { type: string }
      - name: active_only
        in: query
        description: Excludes revoked and expired keys.
        schema: { type: boolean, default: false }
      - { $ref: '../parameters.yaml#/Limit' }
      - { $ref: '../parameters.yaml#/Offset' }
    responses:
      '200':
        description: A page of keys.
        headers: &get-headers
          X-Request-Id: { $ref: '../responses.yaml#/RequestId' }
          ETag: { $ref: '../responses.yaml#/ETag' }
        content:
          application/json:
            schema: { $ref: '../api_types.schema.yaml#/$defs/ApiKeyList' }
            examples: { example: { $ref: '../examples/keys.yaml#/listKeys' } }
      '304': { $ref: '../responses.yaml#/NotModified' }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }

validate:
  post:
    operationId: validateKey
    x-facade: eg.keys.validate({body})
    tags: [Keys]
    summary: Validate a key
    description: >-
      Checks that a key exists, is active and has not expired, and then checks its service, scope and IP
      address. The key is read from `Authorization`, `X-API-Key` or the request body, in that order.
    security: []
    requestBody:
      required: false
      content:
        application/json:
          schema: { $ref: '../api_key.schema.yaml#/$defs/KeyValidationRequest' }
          examples: { example: { $ref: '../examples/keys.yaml#/validateKeyRequest' } }
    responses:
      '200':
        description: The key is valid.
        headers: *headers
        content:
          application/json:
            schema: { $ref: '../api_key.schema.yaml#/$defs/KeyValidation' }
            examples: { example: { $ref: '../examples/keys.yaml#/validateKey' } }
      '401':
        description: The key is invalid.
        headers: *headers
        content:
          application/json:
            schema: { $ref: '../api_key.schema.yaml#/$defs/KeyValidation' }
            examples: { example: { $ref: '../examples/keys.yaml#/validateKeyRefused' } }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '413': { $ref: '../responses.yaml#/TooLarge' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }

item:
  get:
    operationId: getKey
    x-facade: eg.keys.get({key_id})
    tags: [Keys]
    summary: Get a key
    description: Gets a key's metadata, which does not include the secret key.
    security: [{ bearerAuth: [admin] }, { apiKeyHeader: [admin] }, { apiKeyQuery: [admin] }]
    parameters:
      - name: key_id
        in: path
        required: true
        description: The key's id.
        schema: { type: string }
        example: 00000000-0000-4000-8000-000000000001
    responses:
      '200':
        description: The key's metadata.
        headers: *get-headers
        content:
          application/json:
            schema: { $ref: ../api_key.schema.yaml }
            examples: { example: { $ref: '../examples/keys.yaml#/getKey' } }
      '304': { $ref: '../responses.yaml#/NotModified' }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }
  delete:
    operationId: revokeKey
    x-facade: eg.keys.revoke({key_id})
    tags: [Keys]
    summary: Revoke a key
    description: >-
      Revokes a key permanently. The change takes effect immediately on every replica, and the key's metadata
      remains available.
    security: [{ bearerAuth: [admin] }, { apiKeyHeader: [admin] }, { apiKeyQuery: [admin] }]
    parameters:
      - name: key_id
        in: path
        required: true
        description: The key's id.
        schema: { type: string }
        example: 00000000-0000-4000-8000-000000000002
      - { $ref: '../parameters.yaml#/IfMatch' }
      - { $ref: '../parameters.yaml#/IfNoneMatch' }
    responses:
      '200':
        description: The key is revoked.
        headers: *get-headers
        content:
          application/json:
            schema: { $ref: '../api_key.schema.yaml#/$defs/KeyRevocation' }
            examples: { example: { $ref: '../examples/keys.yaml#/revokeKey' } }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '412': { $ref: '../responses.yaml#/PreconditionFailed' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }

rotate:
  post:
    operationId: rotateKey
    x-facade: eg.keys.rotate({key_id})
    tags: [Keys]
    summary: Rotate a key
    description: >-
      Creates a key with the same settings and a new id, and revokes the old key immediately. The lifetime
      restarts for the new key. A revoked key cannot be rotated.
    security: [{ bearerAuth: [admin] }, { apiKeyHeader: [admin] }, { apiKeyQuery: [admin] }]
    parameters:
      - name: key_id
        in: path
        required: true
        description: The key's id.
        schema: { type: string }
        example: 00000000-0000-4000-8000-000000000001
    responses:
      '200':
        description: The new key and its metadata.
        headers: *headers
        content:
          application/json:
            schema: { $ref: '../api_key.schema.yaml#/$defs/NewApiKey' }
            examples: { example: { $ref: '../examples/keys.yaml#/rotateKey' } }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '409': { $ref: '../responses.yaml#/Conflict' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }

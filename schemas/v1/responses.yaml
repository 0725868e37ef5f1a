RequestId:
  description: Names this request in the server's log.
  schema: { type: string }
ETag:
  description: Send it back as `If-None-Match` to get a 304 while the body is unchanged.
  schema: { type: string }
RetryAfter:
  description: Seconds to wait before trying again.
  schema: { type: integer }

NotModified:
  description: The body still has the `ETag` sent as `If-None-Match`.
  headers: &headers
    X-Request-Id: { $ref: '#/RequestId' }
BadRequest:
  description: A parameter or the body is wrong, or a model name is ambiguous.
  headers: *headers
  content:
    application/json:
      schema: { $ref: './api_types.schema.yaml#/$defs/ErrorBody' }
      example:
        error: 'The parameters are not valid: limit must be at most 100, but is 500.'
        code: invalid_request
Unauthorized:
  description: The server needs a credential, and this one is missing or wrong.
  headers: *headers
  content:
    application/json:
      schema: { $ref: './api_types.schema.yaml#/$defs/ErrorBody' }
      example:
        error: Send a key as a Bearer token.
        code: missing_auth_header
Forbidden:
  description: The credential lacks the scope that this operation needs; or, with authentication off, the request comes by a foreign host or page.
  headers: *headers
  content:
    application/json:
      schema: { $ref: './api_types.schema.yaml#/$defs/ErrorBody' }
      example:
        error: This operation needs the scope "write".
        code: forbidden
NotFound:
  description: There is no such record.
  headers: *headers
  content:
    application/json:
      schema: { $ref: './api_types.schema.yaml#/$defs/ErrorBody' }
      example:
        error: There is no task "world_fact". Did you mean "world_facts"?
        code: not_found
Conflict:
  description: The change would leave a reference dangling, clashes with another record, touches one that belongs to the catalog folder, or reuses an `Idempotency-Key` for another request.
  headers: *headers
  content:
    application/json:
      schema: { $ref: './api_types.schema.yaml#/$defs/ErrorBody' }
      example:
        error: The policy "default" belongs to the catalog folder. Change its file and restart the server.
        code: owned_by_catalog
TooLarge:
  description: The body is over 64 MiB.
  headers: *headers
  content:
    application/json:
      schema: { $ref: './api_types.schema.yaml#/$defs/ErrorBody' }
      example:
        error: The body is larger than the limit of 64 MiB. Send a smaller one, such as results without inline samples.
        code: too_large
TooManyRequests:
  description: The caller is over its rate limit.
  headers:
    X-Request-Id: { $ref: '#/RequestId' }
    Retry-After: { $ref: '#/RetryAfter' }
  content:
    application/json:
      schema: { $ref: './api_types.schema.yaml#/$defs/ErrorBody' }
      example:
        error: Too many requests. Try again in 30 seconds.
        code: rate_limited
ServerError:
  description: The server failed, or cannot reach something that it needs. Nothing was half stored.
  headers: *headers
  content:
    application/json:
      schema: { $ref: './api_types.schema.yaml#/$defs/ErrorBody' }
      example:
        error: The server failed. Its log has the cause under this request id.
        code: internal_error

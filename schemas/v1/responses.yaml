RequestId:
  description: Identifies this request in the server's log.
  schema: { type: string }
ETag:
  description: >-
    Send this value as `If-None-Match` to get a 304 if the body has not changed, or as `If-Match` to write a
    record only if it has not changed.
  schema: { type: string }
RetryAfter:
  description: The number of seconds to wait before retrying.
  schema: { type: integer }

NotModified:
  description: The body has not changed. Its `ETag` matches `If-None-Match`.
  headers: &headers
    X-Request-Id: { $ref: '#/RequestId' }
BadRequest:
  description: A parameter or the request body is invalid, or a model name is ambiguous.
  headers: *headers
  content:
    application/json:
      schema: { $ref: './api_types.schema.yaml#/$defs/ErrorBody' }
      example:
        error: 'Invalid request parameters: limit must be at most 100, but is 500.'
        code: invalid_request
Unauthorized:
  description: The server requires a credential, and the request's credential is missing or invalid.
  headers: *headers
  content:
    application/json:
      schema: { $ref: './api_types.schema.yaml#/$defs/ErrorBody' }
      example:
        error: Send a key as a Bearer token.
        code: missing_auth_header
Forbidden:
  description: >-
    The credential does not have the scope that this operation requires. With authentication off, this status
    means that the request has an unrecognised `Host` or comes from another site.
  headers: *headers
  content:
    application/json:
      schema: { $ref: './api_types.schema.yaml#/$defs/ErrorBody' }
      example:
        error: This operation requires the scope "write".
        code: forbidden
NotFound:
  description: The record does not exist.
  headers: *headers
  content:
    application/json:
      schema: { $ref: './api_types.schema.yaml#/$defs/ErrorBody' }
      example:
        error: There is no task "world_fact". Did you mean "world_facts"?
        code: not_found
Conflict:
  description: >-
    The change would leave a dangling reference, conflicts with another record, modifies a record that the
    catalog folder owns, or reuses an `Idempotency-Key` for a different request.
  headers: *headers
  content:
    application/json:
      schema: { $ref: './api_types.schema.yaml#/$defs/ErrorBody' }
      example:
        error: The policy "default" belongs to the catalog folder. Change its file and restart the server.
        code: owned_by_catalog
PreconditionFailed:
  description: The record does not meet the condition in `If-Match` or `If-None-Match`. Nothing was changed.
  headers: *headers
  content:
    application/json:
      schema: { $ref: './api_types.schema.yaml#/$defs/ErrorBody' }
      example:
        error: The record's ETag is not in If-Match, so nothing was changed. Get the record again, and reapply your change.
        code: precondition_failed
TooLarge:
  description: The request body is larger than 64 MiB.
  headers: *headers
  content:
    application/json:
      schema: { $ref: './api_types.schema.yaml#/$defs/ErrorBody' }
      example:
        error: The request body exceeds the limit of 64 MiB. Send a smaller one, such as results without inline samples.
        code: too_large
TooManyRequests:
  description: The caller has exceeded its rate limit.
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
  description: The server had an internal error, or a dependency is unavailable. No partial write was stored.
  headers: *headers
  content:
    application/json:
      schema: { $ref: './api_types.schema.yaml#/$defs/ErrorBody' }
      example:
        error: Internal server error. The server's log has the cause under this request id.
        code: internal_error

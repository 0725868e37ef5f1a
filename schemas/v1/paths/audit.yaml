collection:
  get:
    operationId: listAuditEntries
    x-facade: eg.auditEntries.list({query})
    tags: [Audit]
    summary: List audit entries
    description: Lists the changes to records, newest first. No operation changes or deletes an entry.
    security: [{ bearerAuth: [admin] }, { apiKeyHeader: [admin] }, { apiKeyQuery: [admin] }]
    parameters:
      - name: record_type
        in: query
        description: Filters by the kind of record.
        schema: { $ref: '../audit.schema.yaml#/$defs/AuditRecordType' }
        example: policy
      - name: record_id
        in: query
        description: Filters by the record's id.
        schema: { type: string }
        example: classroom
      - name: action
        in: query
        description: Filters by action.
        schema: { $ref: '../audit.schema.yaml#/$defs/AuditAction' }
      - name: actor_type
        in: query
        description: Filters by the kind of actor.
        schema: { $ref: '../audit.schema.yaml#/$defs/AuditActorType' }
      - name: actor_id
        in: query
        description: Filters by the actor's id.
        schema: { type: string }
      - name: since
        in: query
        description: Includes only the changes at or after this time.
        schema: { type: string, format: date-time }
      - name: until
        in: query
        description: Includes only the changes before this time.
        schema: { type: string, format: date-time }
      - { $ref: '../parameters.yaml#/Limit' }
      - { $ref: '../parameters.yaml#/Offset' }
    responses:
      '200':
        description: A page of entries.
        headers:
          X-Request-Id: { $ref: '../responses.yaml#/RequestId' }
          ETag: { $ref: '../responses.yaml#/ETag' }
        content:
          application/json:
            schema: { $ref: '../api_types.schema.yaml#/$defs/AuditEntryList' }
            examples: { example: { $ref: '../examples/audit.yaml#/listAuditEntries' } }
      '304': { $ref: '../responses.yaml#/NotModified' }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }

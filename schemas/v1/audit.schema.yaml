$schema: https://json-schema.org/draft/2020-12/schema
title: AuditEntry
description: One change to one record. Secrets in the record are masked.
type: object
required: [id, created_at, actor, action, record_type, record_id]
properties:
  id: { type: integer, description: "The entry's position in the log, starting at 1, in the order of the changes." }
  created_at: { type: string, format: date-time, description: When the change was made. }
  actor: { $ref: '#/$defs/AuditActor' }
  action: { $ref: '#/$defs/AuditAction' }
  record_type: { $ref: '#/$defs/AuditRecordType' }
  record_id: { type: string, description: "The record's id. For ratings, the trial's id." }
  before: { type: object, additionalProperties: true, description: The record before the change. Absent if it was created. }
  after: { type: object, additionalProperties: true, description: The record after the change. Absent if it was deleted. }
$defs:
  AuditActor:
    description: Who made a change.
    type: object
    required: [type]
    properties:
      type: { $ref: '#/$defs/AuditActorType' }
      id:
        type: string
        description: >-
          For a `caller`, the id that the request log shows, such as `key:` and a key's id. For `local`, the
          operating system's user name. For `catalog`, the folder's path.
      name: { type: string, description: "The caller's name, such as the name of its key." }
  AuditActorType:
    description: >-
      `caller` sent a credential, `anonymous` called a server with authentication off, `local` opened the database
      directly, and `catalog` is a catalog folder that was copied into the database.
    type: string
    enum: [caller, anonymous, local, catalog]
  AuditAction:
    description: What happened to a record. Revoking a key or archiving a spec is an `update` of `is_active`.
    type: string
    enum: [create, update, delete]
  AuditRecordType:
    description: The kind of record that changed.
    type: string
    enum: [policy, benchmark_spec, guardrail, task, metric, model, key, registration, alarm, ratings, report]

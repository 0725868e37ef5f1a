$schema: https://json-schema.org/draft/2020-12/schema
title: ModelInfo
description: A model. One that only a report mentions is derived from that report.
type: object
required: [id, name, namespace]
additionalProperties: false
properties:
  id:
    type: string
    pattern: ^[^/]+/[^/]+$
    maxLength: 512
    description: The namespace and the name, joined by a slash.
  name: { type: string, minLength: 1, description: The part of the id after the slash. }
  namespace: { type: string, minLength: 1, description: 'The part of the id before the slash, usually the publisher.' }
  aliases:
    type: array
    items: { type: string, minLength: 1, maxLength: 512 }
    description: Other names of this model, without the namespace.
  reference_links:
    type: array
    items: { $ref: '#/$defs/ReferenceLink' }
    description: Where to read more.
$defs:
  ReferenceLink:
    description: A page about a model.
    type: object
    required: [url]
    additionalProperties: false
    properties:
      name: { type: string, description: The text of the link. }
      url: { type: string, minLength: 1, description: Where it leads. }

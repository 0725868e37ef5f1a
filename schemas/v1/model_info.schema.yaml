$schema: https://json-schema.org/draft/2020-12/schema
title: ModelInfo
description: A model definition. If a report refers to a model that has no definition, one is derived from the report.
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
    description: Alternative names for this model, without the namespace.
  reference_links:
    type: array
    items: { $ref: '#/$defs/ReferenceLink' }
    description: Links to further information.
$defs:
  ReferenceLink:
    description: A link to a page about a model.
    type: object
    required: [url]
    additionalProperties: false
    properties:
      name: { type: string, description: The text of the link. }
      url: { type: string, minLength: 1, description: The URL of the link. }

collection:
  get:
    operationId: listBenchmarkSpecs
    x-facade: eg.benchmarks.list({query})
    tags: [Benchmarks]
    summary: List benchmark specs
    description: >-
      Lists specs, newest first, archived ones included. This list is paged by page number; past the end it
      is empty.
    security: [{ bearerAuth: [read] }, { apiKeyHeader: [read] }, { apiKeyQuery: [read] }]
    parameters:
      - name: model_id
        in: query
        description: Keeps the specs meant for this model.
        schema: { type: string }
      - name: is_active
        in: query
        description: Keeps only active specs, or only archived ones.
        schema: { type: boolean }
      - name: page
        in: query
        description: The page to return, from 1.
        schema: { type: integer, minimum: 1, maximum: 10000000, default: 1 }
      - name: page_size
        in: query
        description: The most items to return.
        schema: { type: integer, minimum: 1, maximum: 100, default: 20 }
    responses:
      '200':
        description: A page of specs.
        headers: &get-headers
          X-Request-Id: { $ref: '../responses.yaml#/RequestId' }
          ETag: { $ref: '../responses.yaml#/ETag' }
        content:
          application/json:
            schema: { $ref: '../api_types.schema.yaml#/$defs/BenchmarkSpecList' }
            examples: { example: { $ref: '../examples/benchmarks.yaml#/listBenchmarkSpecs' } }
      '304': { $ref: '../responses.yaml#/NotModified' }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }
  post:
    operationId: createBenchmarkSpec
    x-facade: eg.benchmarks.create({body})
    tags: [Benchmarks]
    summary: Create a benchmark spec
    description: Stores a new spec. No two may share `model_id`, `dataset_reference` and `dataset_version`.
    security: [{ bearerAuth: [write] }, { apiKeyHeader: [write] }, { apiKeyQuery: [write] }]
    parameters:
      - { $ref: '../parameters.yaml#/IdempotencyKey' }
    requestBody:
      required: true
      content:
        application/json:
          schema: { $ref: '../benchmark_spec.schema.yaml#/$defs/BenchmarkSpecInput' }
          examples: { example: { $ref: '../examples/benchmarks.yaml#/createBenchmarkSpecRequest' } }
    responses:
      '201':
        description: The new spec.
        headers: &headers
          X-Request-Id: { $ref: '../responses.yaml#/RequestId' }
        content:
          application/json:
            schema: { $ref: ../benchmark_spec.schema.yaml }
            examples: { example: { $ref: '../examples/benchmarks.yaml#/createBenchmarkSpec' } }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '409': { $ref: '../responses.yaml#/Conflict' }
      '413': { $ref: '../responses.yaml#/TooLarge' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }

item:
  get:
    operationId: getBenchmarkSpec
    x-facade: eg.benchmarks.get({spec_id})
    tags: [Benchmarks]
    summary: Get a benchmark spec
    description: Gets a spec, active or archived.
    security: [{ bearerAuth: [read] }, { apiKeyHeader: [read] }, { apiKeyQuery: [read] }]
    parameters:
      - { $ref: '../parameters.yaml#/SpecId' }
    responses:
      '200':
        description: The spec.
        headers: *get-headers
        content:
          application/json:
            schema: { $ref: ../benchmark_spec.schema.yaml }
            examples: { example: { $ref: '../examples/benchmarks.yaml#/getBenchmarkSpec' } }
      '304': { $ref: '../responses.yaml#/NotModified' }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }
  put:
    operationId: updateBenchmarkSpec
    x-facade: eg.benchmarks.update({spec_id}, {body})
    tags: [Benchmarks]
    summary: Update a benchmark spec
    description: >-
      Changes the fields that are given, and checks the merged spec as a whole. A spec that belongs to the
      catalog folder cannot be changed here.
    security: [{ bearerAuth: [write] }, { apiKeyHeader: [write] }, { apiKeyQuery: [write] }]
    parameters:
      - { $ref: '../parameters.yaml#/OwnSpecId' }
    requestBody:
      required: true
      content:
        application/json:
          schema: { $ref: '../benchmark_spec.schema.yaml#/$defs/BenchmarkSpecInput' }
          examples: { example: { $ref: '../examples/benchmarks.yaml#/updateBenchmarkSpecRequest' } }
    responses:
      '200':
        description: The spec as stored.
        headers: *headers
        content:
          application/json:
            schema: { $ref: ../benchmark_spec.schema.yaml }
            examples: { example: { $ref: '../examples/benchmarks.yaml#/updateBenchmarkSpec' } }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '409': { $ref: '../responses.yaml#/Conflict' }
      '413': { $ref: '../responses.yaml#/TooLarge' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }
  delete:
    operationId: archiveBenchmarkSpec
    x-facade: eg.benchmarks.archive({spec_id})
    tags: [Benchmarks]
    summary: Archive a benchmark spec
    description: >-
      Sets `is_active` to false and keeps the spec readable. Repeating it changes nothing; an update of
      `is_active` restores the spec.
    security: [{ bearerAuth: [write] }, { apiKeyHeader: [write] }, { apiKeyQuery: [write] }]
    parameters:
      - { $ref: '../parameters.yaml#/OwnSpecId' }
    responses:
      '204':
        description: The spec is archived.
        headers: *headers
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '409': { $ref: '../responses.yaml#/Conflict' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }

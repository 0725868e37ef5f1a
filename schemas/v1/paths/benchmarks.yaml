collection:
  get:
    operationId: listBenchmarkSpecs
    x-facade: eg.benchmarks.list({query})
    tags: [Benchmarks]
    summary: List benchmark specs
    description: >-
      Lists specs, including archived ones, newest first. This list is paginated by page number, and a page
      past the end is empty.
    security: [{ bearerAuth: [read] }, { apiKeyHeader: [read] }, { apiKeyQuery: [read] }]
    parameters:
      - name: model_id
        in: query
        description: Filters by the model that a spec applies to.
        schema: { type: string }
      - name: is_active
        in: query
        description: Returns only active specs if true, or only archived specs if false.
        schema: { type: boolean }
      - name: page
        in: query
        description: The page number, starting at 1.
        schema: { type: integer, minimum: 1, maximum: 10000000, default: 1 }
      - name: page_size
        in: query
        description: The maximum number of items to return.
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
    description: >-
      Creates a spec. The combination of `model_id`, `dataset_reference` and `dataset_version` must be unique.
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
        headers: *get-headers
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
    description: Gets a spec, whether it is active or archived.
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
      Updates the given fields and validates the merged spec. A spec that the catalog folder owns cannot be
      changed through the API.
    security: [{ bearerAuth: [write] }, { apiKeyHeader: [write] }, { apiKeyQuery: [write] }]
    parameters:
      - { $ref: '../parameters.yaml#/OwnSpecId' }
      - { $ref: '../parameters.yaml#/IfMatch' }
      - { $ref: '../parameters.yaml#/IfNoneMatch' }
    requestBody:
      required: true
      content:
        application/json:
          schema: { $ref: '../benchmark_spec.schema.yaml#/$defs/BenchmarkSpecInput' }
          examples: { example: { $ref: '../examples/benchmarks.yaml#/updateBenchmarkSpecRequest' } }
    responses:
      '200':
        description: The updated spec.
        headers: *get-headers
        content:
          application/json:
            schema: { $ref: ../benchmark_spec.schema.yaml }
            examples: { example: { $ref: '../examples/benchmarks.yaml#/updateBenchmarkSpec' } }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '409': { $ref: '../responses.yaml#/Conflict' }
      '412': { $ref: '../responses.yaml#/PreconditionFailed' }
      '413': { $ref: '../responses.yaml#/TooLarge' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }
  delete:
    operationId: archiveBenchmarkSpec
    x-facade: eg.benchmarks.archive({spec_id})
    tags: [Benchmarks]
    summary: Archive a benchmark spec
    description: >-
      Sets `is_active` to false. The spec remains readable, and archiving it again has no effect. To restore
      the spec, update `is_active` to true.
    security: [{ bearerAuth: [write] }, { apiKeyHeader: [write] }, { apiKeyQuery: [write] }]
    parameters:
      - { $ref: '../parameters.yaml#/OwnSpecId' }
      - { $ref: '../parameters.yaml#/IfMatch' }
      - { $ref: '../parameters.yaml#/IfNoneMatch' }
    responses:
      '204':
        description: The spec is archived.
        headers: *get-headers
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '409': { $ref: '../responses.yaml#/Conflict' }
      '412': { $ref: '../responses.yaml#/PreconditionFailed' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }

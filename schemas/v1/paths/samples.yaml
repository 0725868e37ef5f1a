collection:
  post:
    operationId: uploadSamples
    x-facade: eg.samples.upload({body}, {query})
    x-streamed: true
    tags: [Samples]
    summary: Add a report's per-example scores
    description: >-
      Stores samples atomically. Accepts lm-eval's `samples_*.jsonl`, or samples as JSON Lines or a JSON array.
      The text of a sample (`input`, `output` and `target`) is stored only with `with_text`. Sending a sample again
      replaces the earlier one, but keeps its text if the new one has none.
      Scores for results that are not in the report are skipped with a warning. The body is
      streamed and may be gzipped. The limits are 64 MiB per sample, and 4 GiB and 10,000,000 scores per
      upload.
    security: [{ bearerAuth: [write] }, { apiKeyHeader: [write] }, { apiKeyQuery: [write] }]
    parameters:
      - name: report_id
        in: query
        required: true
        description: The id of the report that the scores belong to.
        schema: { type: string }
        example: rp-cbcf4da1af8f37d6
      - name: task
        in: query
        description: >-
          The task for lm-eval's lines, which do not include a task name. Optional if the report has only one
          task.
        schema: { type: string }
      - name: with_text
        in: query
        description: Also stores the text of each sample, which anyone with read access can then read.
        schema: { type: boolean, default: false }
    requestBody:
      required: true
      content:
        application/octet-stream:
          schema: { type: string, format: binary }
          examples: { example: { $ref: '../examples/samples.yaml#/uploadSamplesFile' } }
        application/json:
          schema: { type: array, items: { $ref: ../sample.schema.yaml } }
          examples: { example: { $ref: '../examples/samples.yaml#/uploadSamplesRequest' } }
    responses:
      '200':
        description: The scores are stored.
        headers: &headers
          X-Request-Id: { $ref: '../responses.yaml#/RequestId' }
        content:
          application/json:
            schema: { $ref: '../sample.schema.yaml#/$defs/SampleUploadResult' }
            examples: { example: { $ref: '../examples/samples.yaml#/uploadSamples' } }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '413': { $ref: '../responses.yaml#/TooLarge' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }
  get:
    operationId: listSamples
    x-facade: eg.samples.list({query})
    tags: [Samples]
    summary: List a report's per-example scores
    description: Lists samples, ordered by task, metric, filter and example id.
    security: [{ bearerAuth: [read] }, { apiKeyHeader: [read] }, { apiKeyQuery: [read] }]
    parameters:
      - name: report_id
        in: query
        required: true
        description: The id of the report that the scores belong to.
        schema: { type: string }
        example: rp-cbcf4da1af8f37d6
      - name: task
        in: query
        description: Filters by task id.
        schema: { type: string }
      - { $ref: '../parameters.yaml#/Metric' }
      - { $ref: '../parameters.yaml#/Limit' }
      - { $ref: '../parameters.yaml#/Offset' }
      - name: example_id
        in: query
        description: Filters by example id.
        schema: { type: string }
      - name: with_text
        in: query
        description: Includes the text of each sample, if it was stored.
        schema: { type: boolean, default: false }
    responses:
      '200':
        description: A page of samples.
        headers: &get-headers
          X-Request-Id: { $ref: '../responses.yaml#/RequestId' }
          ETag: { $ref: '../responses.yaml#/ETag' }
        content:
          application/json:
            schema: { $ref: '../api_types.schema.yaml#/$defs/SampleList' }
            examples: { example: { $ref: '../examples/samples.yaml#/listSamples' } }
      '304': { $ref: '../responses.yaml#/NotModified' }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }

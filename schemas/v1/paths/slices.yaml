collection:
  get:
    operationId: getReportSlices
    x-facade: eg.reports.getSlices({query})
    tags: [Reports]
    summary: Break a report's scores down by slice
    description: Gets each result's score on every slice of its examples, weakest first. It needs the report's samples.
    security: [{ bearerAuth: [read] }, { apiKeyHeader: [read] }, { apiKeyQuery: [read] }]
    parameters:
      - name: report_id
        in: query
        required: true
        description: The report's id.
        schema: { type: string }
        example: rp-cbcf4da1af8f37d6
      - name: task
        in: query
        description: Filters by task id.
        schema: { type: string }
      - { $ref: '../parameters.yaml#/Metric' }
    responses:
      '200':
        description: The slices.
        headers:
          X-Request-Id: { $ref: '../responses.yaml#/RequestId' }
          ETag: { $ref: '../responses.yaml#/ETag' }
        content:
          application/json:
            schema: { $ref: ../slice.schema.yaml }
            examples: { example: { $ref: '../examples/slices.yaml#/getReportSlices' } }
      '304': { $ref: '../responses.yaml#/NotModified' }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }

collection:
  get:
    operationId: listMetrics
    x-facade: eg.metrics.list({query})
    tags: [Metrics]
    summary: List metrics
    description: Lists the metrics that are defined or used in a report, ordered by id.
    security: [{ bearerAuth: [read] }, { apiKeyHeader: [read] }, { apiKeyQuery: [read] }]
    parameters:
      - { $ref: '../parameters.yaml#/Limit' }
      - { $ref: '../parameters.yaml#/Offset' }
    responses:
      '200':
        description: A page of metrics.
        headers: &get-headers
          X-Request-Id: { $ref: '../responses.yaml#/RequestId' }
          ETag: { $ref: '../responses.yaml#/ETag' }
        content:
          application/json:
            schema: { $ref: '../api_types.schema.yaml#/$defs/MetricList' }
            examples: { example: { $ref: '../examples/metrics.yaml#/listMetrics' } }
      '304': { $ref: '../responses.yaml#/NotModified' }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }

item:
  get:
    operationId: getMetric
    x-facade: eg.metrics.get({metric_id})
    tags: [Metrics]
    summary: Get a metric
    description: Gets one metric by its exact id.
    security: [{ bearerAuth: [read] }, { apiKeyHeader: [read] }, { apiKeyQuery: [read] }]
    parameters:
      - { $ref: '../parameters.yaml#/MetricId' }
    responses:
      '200':
        description: The metric.
        headers: *get-headers
        content:
          application/json:
            schema: { $ref: ../metric_definition.schema.yaml }
            examples: { example: { $ref: '../examples/metrics.yaml#/getMetric' } }
      '304': { $ref: '../responses.yaml#/NotModified' }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }
  put:
    operationId: putMetric
    x-facade: eg.metrics.put({metric_id}, {body})
    tags: [Metrics]
    summary: Add or replace a metric
    description: >-
      Stores a metric. Its direction overrides the direction in reports. A record that the catalog folder owns
      cannot be changed through the API.
    security: [{ bearerAuth: [write] }, { apiKeyHeader: [write] }, { apiKeyQuery: [write] }]
    parameters:
      - { $ref: '../parameters.yaml#/OwnMetricId' }
      - { $ref: '../parameters.yaml#/IfMatch' }
      - { $ref: '../parameters.yaml#/IfNoneMatch' }
    requestBody:
      required: true
      content:
        application/json:
          schema: { $ref: ../metric_definition.schema.yaml }
          examples: { example: { $ref: '../examples/metrics.yaml#/putMetricRequest' } }
    responses:
      '200':
        description: The stored metric.
        headers: *get-headers
        content:
          application/json:
            schema: { $ref: ../metric_definition.schema.yaml }
            examples: { example: { $ref: '../examples/metrics.yaml#/putMetric' } }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '409': { $ref: '../responses.yaml#/Conflict' }
      '412': { $ref: '../responses.yaml#/PreconditionFailed' }
      '413': { $ref: '../responses.yaml#/TooLarge' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }
  delete:
    operationId: deleteMetric
    x-facade: eg.metrics.delete({metric_id})
    tags: [Metrics]
    summary: Delete a metric
    description: >-
      Deletes a metric. Fails if a report, task, policy or guardrail references the metric, or the catalog
      folder owns it.
    security: [{ bearerAuth: [write] }, { apiKeyHeader: [write] }, { apiKeyQuery: [write] }]
    parameters:
      - { $ref: '../parameters.yaml#/OwnMetricId' }
      - { $ref: '../parameters.yaml#/IfMatch' }
      - { $ref: '../parameters.yaml#/IfNoneMatch' }
    responses:
      '204':
        description: The metric was deleted.
        headers:
          X-Request-Id: { $ref: '../responses.yaml#/RequestId' }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '409': { $ref: '../responses.yaml#/Conflict' }
      '412': { $ref: '../responses.yaml#/PreconditionFailed' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }

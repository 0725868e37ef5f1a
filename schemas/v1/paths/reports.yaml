collection:
  get:
    operationId: listReports
    x-facade: eg.reports.list({query})
    tags: [Reports]
    summary: List reports
    description: Lists report summaries, newest first. A report must match all the given filters.
    security: [{ bearerAuth: [read] }, { apiKeyHeader: [read] }, { apiKeyQuery: [read] }]
    parameters:
      - { $ref: '../parameters.yaml#/ModelName' }
      - name: model_source
        in: query
        description: Filters by the backend in `context.model_source`.
        schema: { type: string, minLength: 1 }
      - name: task_ref
        in: query
        description: >-
          Filters by task id. If `metric` is also given, a report must contain both, but not necessarily in the
          same result.
        schema: { type: string }
      - { $ref: '../parameters.yaml#/Metric' }
      - { $ref: '../parameters.yaml#/ReportType' }
      - { $ref: '../parameters.yaml#/Limit' }
      - { $ref: '../parameters.yaml#/Offset' }
    responses:
      '200':
        description: A page of reports.
        headers: &get-headers
          X-Request-Id: { $ref: '../responses.yaml#/RequestId' }
          ETag: { $ref: '../responses.yaml#/ETag' }
        content:
          application/json:
            schema: { $ref: '../api_types.schema.yaml#/$defs/ReportList' }
            examples: { example: { $ref: '../examples/reports.yaml#/listReports' } }
      '304': { $ref: '../responses.yaml#/NotModified' }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }
  post:
    operationId: uploadReport
    x-facade: eg.reports.upload({body}, {query})
    tags: [Reports]
    summary: Upload a report
    description: >-
      Stores a result file atomically. The format is detected from the content, and keys and tokens are masked
      on receipt. Uploading the same run again, in any encoding, returns the same report.
    security: [{ bearerAuth: [write] }, { apiKeyHeader: [write] }, { apiKeyQuery: [write] }]
    parameters:
      - name: model
        in: query
        description: >-
          The model that was evaluated. Overrides the model in the file. A new model does not need a
          definition.
        schema: { type: string, minLength: 1, maxLength: 512 }
      - name: report_type
        in: query
        description: Reads the file in this format instead of detecting the format.
        schema: { type: string }
      - { $ref: '../parameters.yaml#/IdempotencyKey' }
    requestBody:
      required: true
      content:
        application/octet-stream:
          schema: { type: string, format: binary }
          examples: { example: { $ref: '../examples/reports.yaml#/uploadReportFile' } }
        application/json:
          schema: { $ref: '../api_types.schema.yaml#/$defs/SourceDocument' }
          examples: { example: { $ref: '../examples/reports.yaml#/uploadReportRequest' } }
    responses:
      '201':
        description: The new report.
        headers: &headers
          X-Request-Id: { $ref: '../responses.yaml#/RequestId' }
        content:
          application/json:
            schema: { $ref: ../report.schema.yaml }
            examples: { example: { $ref: '../examples/reports.yaml#/uploadReport' } }
      '200':
        description: The report already exists.
        headers: *headers
        content:
          application/json:
            schema: { $ref: ../report.schema.yaml }
            examples: { example: { $ref: '../examples/reports.yaml#/uploadReport' } }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '409': { $ref: '../responses.yaml#/Conflict' }
      '413': { $ref: '../responses.yaml#/TooLarge' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }

item:
  get:
    operationId: getReport
    x-facade: eg.reports.get({report_id})
    tags: [Reports]
    summary: Get a report
    description: Gets a report in the normalised structure that all formats are converted to.
    security: [{ bearerAuth: [read] }, { apiKeyHeader: [read] }, { apiKeyQuery: [read] }]
    parameters:
      - { $ref: '../parameters.yaml#/ReportId' }
    responses:
      '200':
        description: The report.
        headers: *get-headers
        content:
          application/json:
            schema: { $ref: ../report.schema.yaml }
            examples: { example: { $ref: '../examples/reports.yaml#/getReport' } }
      '304': { $ref: '../responses.yaml#/NotModified' }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }
  delete:
    operationId: deleteReport
    x-facade: eg.reports.delete({report_id})
    tags: [Reports]
    summary: Delete a report
    description: >-
      Deletes a report, and the models, tasks and metrics that were derived only from that report. Model cards
      fall back to earlier results. Fails if the catalog folder owns the report.
    security: [{ bearerAuth: [write] }, { apiKeyHeader: [write] }, { apiKeyQuery: [write] }]
    parameters:
      - { $ref: '../parameters.yaml#/OwnReportId' }
      - { $ref: '../parameters.yaml#/IfMatch' }
      - { $ref: '../parameters.yaml#/IfNoneMatch' }
    responses:
      '204':
        description: The report was deleted.
        headers: *headers
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '409': { $ref: '../responses.yaml#/Conflict' }
      '412': { $ref: '../responses.yaml#/PreconditionFailed' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }

metrics:
  get:
    operationId: getReportMetrics
    x-facade: eg.reports.getMetrics({report_id}, {query})
    tags: [Reports]
    summary: Get a report's scores
    description: Gets the results of a report without its context.
    security: [{ bearerAuth: [read] }, { apiKeyHeader: [read] }, { apiKeyQuery: [read] }]
    parameters:
      - { $ref: '../parameters.yaml#/ReportId' }
      - { $ref: '../parameters.yaml#/Metric' }
    responses:
      '200':
        description: The scores.
        headers: *get-headers
        content:
          application/json:
            schema: { $ref: '../api_types.schema.yaml#/$defs/ReportMetrics' }
            examples: { example: { $ref: '../examples/reports.yaml#/getReportMetrics' } }
      '304': { $ref: '../responses.yaml#/NotModified' }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }

of_model:
  get:
    operationId: listModelReports
    x-facade: eg.reports.listForModel({namespace}, {model_name}, {query})
    tags: [Reports]
    summary: List a model's reports
    description: Lists the report summaries of one model, newest first.
    security: [{ bearerAuth: [read] }, { apiKeyHeader: [read] }, { apiKeyQuery: [read] }]
    parameters:
      - { $ref: '../parameters.yaml#/Namespace' }
      - { $ref: '../parameters.yaml#/ModelNameInPath' }
      - { $ref: '../parameters.yaml#/ReportType' }
      - { $ref: '../parameters.yaml#/Limit' }
      - { $ref: '../parameters.yaml#/Offset' }
    responses:
      '200':
        description: A page of reports.
        headers: *get-headers
        content:
          application/json:
            schema: { $ref: '../api_types.schema.yaml#/$defs/ReportList' }
            examples: { example: { $ref: '../examples/reports.yaml#/listModelReports' } }
      '304': { $ref: '../responses.yaml#/NotModified' }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }

source:
  get:
    operationId: getReportSource
    x-facade: >-
      eg.reports.getSource({ id: {report_id}, namespace: {namespace}, model_name: {model_name},
      report_type: {report_type} })
    tags: [Reports]
    summary: Get a report's source document
    description: >-
      Gets the document that the harness wrote, as valid JSON with secrets masked. Uploading it again for the
      same model returns the same report.
    security: [{ bearerAuth: [read] }, { apiKeyHeader: [read] }, { apiKeyQuery: [read] }]
    parameters:
      - { $ref: '../parameters.yaml#/Namespace' }
      - { $ref: '../parameters.yaml#/ModelNameInPath' }
      - name: report_type
        in: path
        required: true
        description: The report's format.
        schema: { type: string }
        example: lm-eval
      - { $ref: '../parameters.yaml#/ReportId' }
    responses:
      '200':
        description: The document.
        headers: *get-headers
        content:
          application/json:
            schema: { $ref: '../api_types.schema.yaml#/$defs/SourceDocument' }
            examples: { example: { $ref: '../examples/reports.yaml#/getReportSource' } }
      '304': { $ref: '../responses.yaml#/NotModified' }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }

from_ratings:
  post:
    operationId: createRatingsReport
    x-facade: eg.reports.createFromRatings({body})
    tags: [Reports]
    summary: Make a report from ratings
    description: >-
      Stores a new report with a result and samples for each label in the current ratings of a report's trials. A
      trial without a rating counts as ungraded. The new report replaces earlier ones from the same source on cards
      and in gates. No stored report changes.
    security: [{ bearerAuth: [write] }, { apiKeyHeader: [write] }, { apiKeyQuery: [write] }]
    parameters:
      - { $ref: '../parameters.yaml#/IdempotencyKey' }
    requestBody:
      required: true
      content:
        application/json:
          schema: { $ref: '../report.schema.yaml#/$defs/RatingsReportInput' }
          examples: { example: { $ref: '../examples/reports.yaml#/createRatingsReportRequest' } }
    responses:
      '201':
        description: The new report.
        headers: *headers
        content:
          application/json:
            schema: { $ref: ../report.schema.yaml }
            examples: { example: { $ref: '../examples/reports.yaml#/createRatingsReport' } }
      '200':
        description: The ratings have not changed since this report was made.
        headers: *headers
        content:
          application/json:
            schema: { $ref: ../report.schema.yaml }
            examples: { example: { $ref: '../examples/reports.yaml#/createRatingsReport' } }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '409': { $ref: '../responses.yaml#/Conflict' }
      '413': { $ref: '../responses.yaml#/TooLarge' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }

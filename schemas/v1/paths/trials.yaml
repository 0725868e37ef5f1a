collection:
  get:
    operationId: listTrials
    x-facade: eg.trials.list({query})
    tags: [Trials]
    summary: List trials
    description: Lists trials, ordered by report and then by position in the report.
    security: [{ bearerAuth: [read] }, { apiKeyHeader: [read] }, { apiKeyQuery: [read] }]
    parameters:
      - name: report_id
        in: query
        description: Filters by report id.
        schema: { type: string }
      - name: task_name
        in: query
        description: Filters by task name.
        schema: { type: string }
      - name: outcome
        in: query
        description: Filters by outcome.
        schema: { $ref: '../trial.schema.yaml#/$defs/TrialOutcome' }
      - { $ref: '../parameters.yaml#/Limit' }
      - { $ref: '../parameters.yaml#/Offset' }
    responses:
      '200':
        description: A page of trials.
        headers: &get-headers
          X-Request-Id: { $ref: '../responses.yaml#/RequestId' }
          ETag: { $ref: '../responses.yaml#/ETag' }
        content:
          application/json:
            schema: { $ref: '../api_types.schema.yaml#/$defs/TrialList' }
            examples: { example: { $ref: '../examples/trials.yaml#/listTrials' } }
      '304': { $ref: '../responses.yaml#/NotModified' }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }

item:
  get:
    operationId: getTrial
    x-facade: eg.trials.get({trial_id})
    tags: [Trials]
    summary: Get a trial
    description: Gets one trial, without its trajectory.
    security: [{ bearerAuth: [read] }, { apiKeyHeader: [read] }, { apiKeyQuery: [read] }]
    parameters:
      - name: trial_id
        in: path
        required: true
        description: The trial's id.
        schema: { type: string }
        example: tr-955a623a30d03172
    responses:
      '200':
        description: The trial.
        headers: *get-headers
        content:
          application/json:
            schema: { $ref: ../trial.schema.yaml }
            examples: { example: { $ref: '../examples/trials.yaml#/getTrial' } }
      '304': { $ref: '../responses.yaml#/NotModified' }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }

trajectory:
  put:
    operationId: putTrajectory
    x-facade: eg.trials.putTrajectory({trial_id}, {body})
    tags: [Trials]
    summary: Store a trial's trajectory
    description: >-
      Stores a trajectory with its secrets masked, replacing any existing one. The trajectory must be valid
      ATIF.
    security: [{ bearerAuth: [write] }, { apiKeyHeader: [write] }, { apiKeyQuery: [write] }]
    parameters:
      - name: trial_id
        in: path
        required: true
        description: The trial's id.
        schema: { type: string }
        example: tr-955a623a30d03172
      - { $ref: '../parameters.yaml#/IfMatch' }
      - { $ref: '../parameters.yaml#/IfNoneMatch' }
    requestBody:
      required: true
      content:
        application/json:
          schema: { $ref: ../trajectory.schema.yaml }
          examples: { example: { $ref: '../examples/trials.yaml#/putTrajectoryRequest' } }
    responses:
      '204':
        description: The trajectory is stored.
        headers: *get-headers
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '412': { $ref: '../responses.yaml#/PreconditionFailed' }
      '413': { $ref: '../responses.yaml#/TooLarge' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }
  get:
    operationId: getTrajectory
    x-facade: eg.trials.getTrajectory({trial_id})
    tags: [Trials]
    summary: Get a trial's trajectory
    description: Gets the trial's trajectory in ATIF.
    security: [{ bearerAuth: [read] }, { apiKeyHeader: [read] }, { apiKeyQuery: [read] }]
    parameters:
      - name: trial_id
        in: path
        required: true
        description: The trial's id.
        schema: { type: string }
        example: tr-955a623a30d03172
    responses:
      '200':
        description: The trajectory.
        headers: *get-headers
        content:
          application/json:
            schema: { $ref: ../trajectory.schema.yaml }
            examples: { example: { $ref: '../examples/trials.yaml#/getTrajectory' } }
      '304': { $ref: '../responses.yaml#/NotModified' }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }

ratings:
  put:
    operationId: putRatings
    x-facade: eg.trials.putRatings({trial_id}, {body})
    tags: [Trials]
    summary: Replace a trial's ratings
    description: >-
      Replaces the ratings of a trial. The report's id and results do not change. To use the ratings on cards and in
      gates, make a report from them.
    security: [{ bearerAuth: [write] }, { apiKeyHeader: [write] }, { apiKeyQuery: [write] }]
    parameters:
      - name: trial_id
        in: path
        required: true
        description: The trial's id.
        schema: { type: string }
        example: tr-955a623a30d03172
      - { $ref: '../parameters.yaml#/IfMatch' }
      - { $ref: '../parameters.yaml#/IfNoneMatch' }
    requestBody:
      required: true
      content:
        application/json:
          schema: { $ref: '../trial.schema.yaml#/$defs/RatingsInput' }
          examples: { example: { $ref: '../examples/trials.yaml#/putRatingsRequest' } }
    responses:
      '200':
        description: The trial.
        headers: *get-headers
        content:
          application/json:
            schema: { $ref: ../trial.schema.yaml }
            examples: { example: { $ref: '../examples/trials.yaml#/putRatings' } }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '412': { $ref: '../responses.yaml#/PreconditionFailed' }
      '413': { $ref: '../responses.yaml#/TooLarge' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }

artifact:
  put:
    operationId: uploadArtifact
    x-facade: eg.trials.uploadArtifact({trial_id}, {path}, {body})
    x-streamed: true
    tags: [Trials]
    summary: Store a file of a trial
    description: >-
      Stores a file, replacing any at the same path. Secrets in text are masked, and a binary file in which a
      secret is recognised is refused. A file may have 10 MiB, and a trial 200 files and 50 MiB.
    security: [{ bearerAuth: [write] }, { apiKeyHeader: [write] }, { apiKeyQuery: [write] }]
    parameters:
      - name: trial_id
        in: path
        required: true
        description: The trial's id.
        schema: { type: string }
        example: tr-955a623a30d03172
      - name: path
        in: query
        required: true
        description: The file's relative path in the trial's folder, with forward slashes.
        schema: { type: string, minLength: 1, maxLength: 512 }
        example: artifacts/answer.txt
      - { $ref: '../parameters.yaml#/IfMatch' }
      - { $ref: '../parameters.yaml#/IfNoneMatch' }
    requestBody:
      required: true
      content:
        application/octet-stream:
          schema: { type: string, format: binary }
          examples: { example: { $ref: '../examples/trials.yaml#/artifactFile' } }
    responses:
      '200':
        description: The file is stored.
        headers: *get-headers
        content:
          application/json:
            schema: { $ref: '../trial.schema.yaml#/$defs/StoredArtifact' }
            examples: { example: { $ref: '../examples/trials.yaml#/uploadArtifact' } }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '412': { $ref: '../responses.yaml#/PreconditionFailed' }
      '413': { $ref: '../responses.yaml#/TooLarge' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }
  get:
    operationId: downloadArtifact
    x-facade: eg.trials.downloadArtifact({trial_id}, {path})
    tags: [Trials]
    summary: Download a file of a trial
    description: Gets the stored bytes, as an attachment that a browser neither displays nor executes.
    security: [{ bearerAuth: [read] }, { apiKeyHeader: [read] }, { apiKeyQuery: [read] }]
    parameters:
      - name: trial_id
        in: path
        required: true
        description: The trial's id.
        schema: { type: string }
        example: tr-955a623a30d03172
      - name: path
        in: query
        required: true
        description: The file's relative path in the trial's folder, with forward slashes.
        schema: { type: string, minLength: 1, maxLength: 512 }
        example: artifacts/answer.txt
    responses:
      '200':
        description: The file.
        headers: *get-headers
        content:
          application/octet-stream:
            schema: { type: string, format: binary }
            examples: { example: { $ref: '../examples/trials.yaml#/artifactFile' } }
      '304': { $ref: '../responses.yaml#/NotModified' }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }

artifacts:
  get:
    operationId: listArtifacts
    x-facade: eg.trials.listArtifacts({trial_id})
    tags: [Trials]
    summary: List a trial's stored files
    description: Lists the stored files of a trial, ordered by path.
    security: [{ bearerAuth: [read] }, { apiKeyHeader: [read] }, { apiKeyQuery: [read] }]
    parameters:
      - name: trial_id
        in: path
        required: true
        description: The trial's id.
        schema: { type: string }
        example: tr-955a623a30d03172
      - { $ref: '../parameters.yaml#/Limit' }
      - { $ref: '../parameters.yaml#/Offset' }
    responses:
      '200':
        description: A page of files.
        headers: *get-headers
        content:
          application/json:
            schema: { $ref: '../api_types.schema.yaml#/$defs/ArtifactList' }
            examples: { example: { $ref: '../examples/trials.yaml#/listArtifacts' } }
      '304': { $ref: '../responses.yaml#/NotModified' }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }

collection:
  get:
    operationId: listTasks
    x-facade: eg.tasks.list({query})
    tags: [Tasks]
    summary: List tasks
    description: Lists the tasks that are defined or used in a report, ordered by id.
    security: [{ bearerAuth: [read] }, { apiKeyHeader: [read] }, { apiKeyQuery: [read] }]
    parameters:
      - { $ref: '../parameters.yaml#/Limit' }
      - { $ref: '../parameters.yaml#/Offset' }
    responses:
      '200':
        description: A page of tasks.
        headers: &get-headers
          X-Request-Id: { $ref: '../responses.yaml#/RequestId' }
          ETag: { $ref: '../responses.yaml#/ETag' }
        content:
          application/json:
            schema: { $ref: '../api_types.schema.yaml#/$defs/TaskList' }
            examples: { example: { $ref: '../examples/tasks.yaml#/listTasks' } }
      '304': { $ref: '../responses.yaml#/NotModified' }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }

item:
  get:
    operationId: getTask
    x-facade: eg.tasks.get({task_id})
    tags: [Tasks]
    summary: Get a task
    description: Gets one task by its exact id.
    security: [{ bearerAuth: [read] }, { apiKeyHeader: [read] }, { apiKeyQuery: [read] }]
    parameters:
      - { $ref: '../parameters.yaml#/TaskId' }
    responses:
      '200':
        description: The task.
        headers: *get-headers
        content:
          application/json:
            schema: { $ref: ../task_definition.schema.yaml }
            examples: { example: { $ref: '../examples/tasks.yaml#/getTask' } }
      '304': { $ref: '../responses.yaml#/NotModified' }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }
  put:
    operationId: putTask
    x-facade: eg.tasks.put({task_id}, {body})
    tags: [Tasks]
    summary: Add or replace a task
    description: >-
      Stores a task, replacing any existing one, including a task derived from a report. The metrics that it
      lists must exist. A record that the catalog folder owns cannot be changed through the API.
    security: [{ bearerAuth: [write] }, { apiKeyHeader: [write] }, { apiKeyQuery: [write] }]
    parameters:
      - { $ref: '../parameters.yaml#/OwnTaskId' }
      - { $ref: '../parameters.yaml#/IfMatch' }
      - { $ref: '../parameters.yaml#/IfNoneMatch' }
    requestBody:
      required: true
      content:
        application/json:
          schema: { $ref: ../task_definition.schema.yaml }
          examples: { example: { $ref: '../examples/tasks.yaml#/putTaskRequest' } }
    responses:
      '200':
        description: The stored task.
        headers: *get-headers
        content:
          application/json:
            schema: { $ref: ../task_definition.schema.yaml }
            examples: { example: { $ref: '../examples/tasks.yaml#/putTask' } }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '409': { $ref: '../responses.yaml#/Conflict' }
      '412': { $ref: '../responses.yaml#/PreconditionFailed' }
      '413': { $ref: '../responses.yaml#/TooLarge' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }
  delete:
    operationId: deleteTask
    x-facade: eg.tasks.delete({task_id})
    tags: [Tasks]
    summary: Delete a task
    description: >-
      Deletes a task. Fails if a report, policy or guardrail references the task, or the catalog folder owns
      it.
    security: [{ bearerAuth: [write] }, { apiKeyHeader: [write] }, { apiKeyQuery: [write] }]
    parameters:
      - { $ref: '../parameters.yaml#/OwnTaskId' }
      - { $ref: '../parameters.yaml#/IfMatch' }
      - { $ref: '../parameters.yaml#/IfNoneMatch' }
    responses:
      '204':
        description: The task was deleted.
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

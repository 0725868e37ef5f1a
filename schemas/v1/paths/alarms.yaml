collection:
  post:
    operationId: createAlarm
    x-facade: eg.alarms.create({body})
    tags: [Alarms]
    summary: Create an alarm
    description: Creates an alarm. Results that are already stored do not trigger it.
    security: [{ bearerAuth: [write] }, { apiKeyHeader: [write] }, { apiKeyQuery: [write] }]
    parameters:
      - { $ref: '../parameters.yaml#/IdempotencyKey' }
    requestBody:
      required: true
      content:
        application/json:
          schema: { $ref: '../alarm.schema.yaml#/$defs/AlarmInput' }
          examples: { example: { $ref: '../examples/alarms.yaml#/createAlarmRequest' } }
    responses:
      '201':
        description: The new alarm.
        headers:
          X-Request-Id: { $ref: '../responses.yaml#/RequestId' }
          ETag: { $ref: '../responses.yaml#/ETag' }
        content:
          application/json:
            schema: { $ref: ../alarm.schema.yaml }
            examples: { example: { $ref: '../examples/alarms.yaml#/createAlarm' } }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '409': { $ref: '../responses.yaml#/Conflict' }
      '413': { $ref: '../responses.yaml#/TooLarge' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }
  get:
    operationId: listAlarms
    x-facade: eg.alarms.list({query})
    tags: [Alarms]
    summary: List alarms
    description: Lists alarms, newest first.
    security: [{ bearerAuth: [read] }, { apiKeyHeader: [read] }, { apiKeyQuery: [read] }]
    parameters:
      - { $ref: '../parameters.yaml#/Limit' }
      - { $ref: '../parameters.yaml#/Offset' }
    responses:
      '200':
        description: A page of alarms.
        headers: &get-headers
          X-Request-Id: { $ref: '../responses.yaml#/RequestId' }
          ETag: { $ref: '../responses.yaml#/ETag' }
        content:
          application/json:
            schema: { $ref: '../api_types.schema.yaml#/$defs/AlarmList' }
            examples: { example: { $ref: '../examples/alarms.yaml#/listAlarms' } }
      '304': { $ref: '../responses.yaml#/NotModified' }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }

events:
  get:
    operationId: listAlarmEvents
    x-facade: eg.alarms.listEvents({alarm_id}, {query})
    tags: [Alarms]
    summary: List an alarm's events
    description: Lists the results that triggered the alarm, newest first.
    security: [{ bearerAuth: [read] }, { apiKeyHeader: [read] }, { apiKeyQuery: [read] }]
    parameters:
      - name: alarm_id
        in: path
        required: true
        description: The alarm's id.
        schema: { type: string }
        example: al-3d7e91b04c6f82a5
      - { $ref: '../parameters.yaml#/Limit' }
      - { $ref: '../parameters.yaml#/Offset' }
    responses:
      '200':
        description: A page of events.
        headers: *get-headers
        content:
          application/json:
            schema: { $ref: '../api_types.schema.yaml#/$defs/AlarmEventList' }
            examples: { example: { $ref: '../examples/alarms.yaml#/listAlarmEvents' } }
      '304': { $ref: '../responses.yaml#/NotModified' }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }

item:
  get:
    operationId: getAlarm
    x-facade: eg.alarms.get({alarm_id})
    tags: [Alarms]
    summary: Get an alarm
    description: Gets an alarm, including the extrapolation of its results if there is one.
    security: [{ bearerAuth: [read] }, { apiKeyHeader: [read] }, { apiKeyQuery: [read] }]
    parameters:
      - name: alarm_id
        in: path
        required: true
        description: The alarm's id.
        schema: { type: string }
        example: al-3d7e91b04c6f82a5
    responses:
      '200':
        description: The alarm.
        headers: *get-headers
        content:
          application/json:
            schema: { $ref: ../alarm.schema.yaml }
            examples: { example: { $ref: '../examples/alarms.yaml#/getAlarm' } }
      '304': { $ref: '../responses.yaml#/NotModified' }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }
  put:
    operationId: updateAlarm
    x-facade: eg.alarms.update({alarm_id}, {body})
    tags: [Alarms]
    summary: Update an alarm
    description: Replaces the settings of an alarm. Existing events do not change.
    security: [{ bearerAuth: [write] }, { apiKeyHeader: [write] }, { apiKeyQuery: [write] }]
    parameters:
      - name: alarm_id
        in: path
        required: true
        description: The alarm's id.
        schema: { type: string }
        example: al-3d7e91b04c6f82a5
      - { $ref: '../parameters.yaml#/IfMatch' }
      - { $ref: '../parameters.yaml#/IfNoneMatch' }
    requestBody:
      required: true
      content:
        application/json:
          schema: { $ref: '../alarm.schema.yaml#/$defs/AlarmInput' }
          examples: { example: { $ref: '../examples/alarms.yaml#/updateAlarmRequest' } }
    responses:
      '200':
        description: The updated alarm.
        headers: *get-headers
        content:
          application/json:
            schema: { $ref: ../alarm.schema.yaml }
            examples: { example: { $ref: '../examples/alarms.yaml#/updateAlarm' } }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '412': { $ref: '../responses.yaml#/PreconditionFailed' }
      '413': { $ref: '../responses.yaml#/TooLarge' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }
  delete:
    operationId: deleteAlarm
    x-facade: eg.alarms.delete({alarm_id})
    tags: [Alarms]
    summary: Delete an alarm
    description: Deletes an alarm. Pending events are still delivered to the webhook.
    security: [{ bearerAuth: [write] }, { apiKeyHeader: [write] }, { apiKeyQuery: [write] }]
    parameters:
      - name: alarm_id
        in: path
        required: true
        description: The alarm's id.
        schema: { type: string }
        example: al-3d7e91b04c6f82a5
      - { $ref: '../parameters.yaml#/IfMatch' }
      - { $ref: '../parameters.yaml#/IfNoneMatch' }
    responses:
      '204':
        description: The alarm was deleted.
        headers:
          X-Request-Id: { $ref: '../responses.yaml#/RequestId' }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '412': { $ref: '../responses.yaml#/PreconditionFailed' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }

# Every ordinary way to describe a request. templates.test.ts generates two clients from it.
openapi: 3.1.0
info: { title: Constructs, version: 1.0.0 }
paths:
  /paths/{id}/{ids}:
    get:
      operationId: path
      description: The reader's "quoted" folder, C:\temp.
      parameters:
        - { name: id, in: path, required: true, schema: { type: string } }
        - { name: ids, in: path, required: true, schema: { type: array, items: { type: integer } } }
      responses: &responses
        '200': { description: Done., content: { application/json: { schema: { $ref: '#/components/schemas/Pet' } } } }
  /query:
    get:
      operationId: query
      parameters:
        - { name: text, in: query, schema: { type: string } }
        - { name: page-size, in: query, schema: { type: integer } }
        - { name: flag, in: query, schema: { type: boolean } }
        - { name: maybe, in: query, schema: { type: [string, 'null'] } }
        - { name: order, in: query, schema: { type: string, enum: [asc, desc] } }
        - { name: colour, in: query, schema: { $ref: '#/components/schemas/Colour' } }
        - { name: day, in: query, schema: { type: string, format: date } }
        - { name: time, in: query, schema: { type: string, format: date-time } }
        - { name: repeated, in: query, schema: &strings { type: array, items: { type: string } } }
        - { name: unique, in: query, schema: { type: array, uniqueItems: true, items: { type: string } } }
        - { name: commas, in: query, explode: false, schema: *strings }
        - { name: spaces, in: query, style: spaceDelimited, explode: false, schema: *strings }
        - { name: pipes, in: query, style: pipeDelimited, explode: false, schema: *strings }
        - { name: spread, in: query, schema: &point { $ref: '#/components/schemas/Point' } }
        - { name: flat, in: query, explode: false, schema: *point }
        - { name: deep, in: query, style: deepObject, explode: true, schema: *point }
        - { name: filter, in: query, content: { application/json: { schema: *point } } }
      responses: *responses
  /headers:
    delete:
      operationId: headers
      parameters:
        - { name: X-Text, in: header, required: true, schema: { type: string } }
        - { name: X-Count, in: header, schema: { type: integer } }
        - { name: X-Flag, in: header, schema: { type: boolean } }
        - { name: X-List, in: header, schema: *strings }
        - { name: X-Point, in: header, content: { application/json: { schema: *point } } }
      responses: { '204': { description: Done. } }
  /json:
    put:
      operationId: oneOf
      requestBody: { required: true, content: { application/json: { schema: { $ref: '#/components/schemas/Pet' } } } }
      responses: *responses
    patch:
      operationId: optionalBody
      requestBody: { content: { application/merge-patch+json: { schema: { $ref: '#/components/schemas/Cat' } } } }
      responses: *responses
    post:
      operationId: listBody
      requestBody: { required: true, content: { application/json: { schema: { type: array, items: *point } } } }
      responses: *responses
  /raw:
    put:
      operationId: bytes
      requestBody: { required: true, content: { application/octet-stream: { schema: &file { type: string, format: binary } } } }
      responses: *responses
    post:
      operationId: text
      requestBody: { required: true, content: { text/plain: { schema: { type: string } } } }
      responses: *responses
  /forms:
    post:
      operationId: form
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              properties:
                text: { type: string }
                count: { type: integer }
                maybe: { type: [string, 'null'] }
                commas: *strings
                repeated: *strings
            encoding: { commas: { style: form, explode: false }, repeated: { style: form, explode: true } }
      responses: *responses
    put:
      operationId: multipart
      requestBody:
        content:
          multipart/form-data:
            schema: { $ref: '#/components/schemas/Upload' }
            encoding: { points: { contentType: application/json } }
      responses: *responses
  /security:
    get: { operationId: bearerOrHeader, security: [bearer: [], header: []], responses: *responses }
    put: { operationId: basic, security: [basic: []], responses: *responses }
    post: { operationId: oauth, security: [oauth: [read, write]], responses: *responses }
    patch: { operationId: queryKey, security: [query: []], responses: *responses }
    delete: { operationId: eitherKey, security: [query: [], header: []], responses: *responses }
components:
  securitySchemes:
    bearer: { type: http, scheme: bearer }
    basic: { type: http, scheme: basic }
    header: { type: apiKey, in: header, name: X-Key }
    query: { type: apiKey, in: query, name: key }
    oauth:
      type: oauth2
      flows: { clientCredentials: { tokenUrl: /token, scopes: { read: Read., write: Write. } } }
  schemas:
    Colour: { type: string, enum: [red, green] }
    Point: { type: object, properties: { x: { type: integer }, y: { type: integer } } }
    Cat: { type: object, properties: { lives: { type: integer }, owner: { type: [string, 'null'] } } }
    Dog: { type: object, required: [breed], properties: { breed: { type: string } } }
    Pet: { oneOf: [$ref: '#/components/schemas/Cat', $ref: '#/components/schemas/Dog'] }
    Upload:
      type: object
      required: [file]
      properties:
        file: *file
        extras: { type: array, items: *file }
        text: { type: string }
        flag: { type: boolean }
        colour: { $ref: '#/components/schemas/Colour' }
        point: *point
        points: { type: array, items: *point }
        tags: *strings

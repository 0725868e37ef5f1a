$schema: https://json-schema.org/draft/2020-12/schema
title: EndpointFile
description: >-
  How to call a model. In `base_url`, `url`, `headers` and `body`, `${NAME}` is replaced by an environment variable,
  whose value is treated as a secret.
type: object
additionalProperties: false
properties:
  api: { $ref: '#/$defs/EndpointApi' }
  model: { type: string, minLength: 1, description: The model's id. }
  base_url: { type: string, minLength: 1, description: The base URL of a chat API. }
  api_key_env: { type: string, minLength: 1, description: The environment variable that holds the key of a chat API. }
  parameters: { type: object, additionalProperties: true, description: "Generation parameters, under the API's own names." }
  headers: { type: object, additionalProperties: { type: string }, description: Headers to send with every request. }
  url: { type: string, minLength: 1, description: 'The URL of an `http` service. Its path and query may contain `%PROMPT%`.' }
  method: { $ref: '#/$defs/EndpointMethod' }
  body: { type: object, additionalProperties: true, description: 'The JSON body for an `http` service. Its strings may contain `%PROMPT%`.' }
  response_path: { type: string, description: "Where the answer is in an `http` service's reply, such as `results[0].text`." }
  requests_per_minute: { type: number, format: double, exclusiveMinimum: 0, description: The most requests to send in a minute. }
  tokens_per_minute: { type: number, format: double, exclusiveMinimum: 0, description: The most tokens to use in a minute. }
  context_window: { type: integer, minimum: 1, description: The most tokens that a request and its reply may have. }
  timeout_seconds: { type: number, format: double, exclusiveMinimum: 0, description: The time limit of one request. The default is 600. }
  max_retries: { type: integer, minimum: 0, maximum: 100, description: How often a failed call is repeated. The default is 5. }
  prices: { $ref: '#/$defs/EndpointPrices' }
$defs:
  EndpointApi:
    description: The kind of API. The default is `http` if `url` is set, and otherwise `openai`.
    type: string
    enum: [openai, anthropic, http]
  EndpointMethod:
    description: The method for an `http` service. The default is `POST` if there is a body, and otherwise `GET`.
    type: string
    enum: [GET, POST, PUT]
  EndpointPrices:
    description: Prices in US dollars for a million tokens.
    type: object
    required: [input, output]
    additionalProperties: false
    properties:
      input: { type: number, format: double, minimum: 0, description: The price of prompt tokens. }
      output: { type: number, format: double, minimum: 0, description: The price of completion tokens. }

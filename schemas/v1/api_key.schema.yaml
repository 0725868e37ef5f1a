$schema: https://json-schema.org/draft/2020-12/schema
title: ApiKey
description: The metadata of an API key. The key itself is shown once, and only its hash is stored.
type: object
required: [key_id, name, key_prefix, user_id, service_id, scopes, environment, is_active, rate_limit_per_hour, monthly_prediction_limit, billing_plan, allowed_ips, created_at, expires_at, last_used_at]
properties:
  key_id: { type: string, description: "The key's id, a UUID." }
  name: &name { type: string, minLength: 1, maxLength: 100, description: A name that describes the key's purpose. }
  key_prefix: { type: string, description: 'The first characters of the key, such as `eg_live_q7Z***`.' }
  user_id: { type: string, description: The user who created the key. }
  service_id: &service-id
    type: string
    minLength: 1
    maxLength: 100
    description: >-
      The service that the key is issued for. Defaults to `evalguard`. This API rejects keys issued for other
      services.
  scopes: &scopes
    type: array
    maxItems: 50
    items: { type: string, minLength: 1, maxLength: 100 }
    description: >-
      The key's permissions. Defaults to `read`. This API recognises `read`, `write` (which includes `read`)
      and `admin` (which includes both, and allows key management). An empty list grants no access.
  environment: { $ref: '#/$defs/KeyEnvironment' }
  is_active: { type: boolean, description: False after the key is revoked or rotated. }
  rate_limit_per_hour: &rate-limit
    type: integer
    minimum: 10
    maximum: 100000
    description: The maximum number of requests per clock hour. Defaults to 1,000.
  monthly_prediction_limit: &monthly-limit { type: [integer, 'null'], minimum: 0, maximum: 2147483647, description: A monthly prediction limit. The server stores it but does not enforce it. }
  billing_plan: &billing-plan { type: string, maxLength: 100, description: A billing plan. The server stores it but does not enforce it. Defaults to `free`. }
  allowed_ips: &allowed-ips
    type: [array, 'null']
    maxItems: 100
    items: { type: string, maxLength: 64 }
    description: The IP addresses and CIDR ranges that may use the key. Null or an empty list allows any address.
  created_at: { type: string, format: date-time, description: When the key was created. }
  expires_at: { type: [string, 'null'], format: date-time, description: When the key expires. }
  last_used_at: { type: [string, 'null'], format: date-time, description: When the key was last used. }
$defs:
  KeyEnvironment:
    description: "Determines the key's prefix: `eg_live_`, `eg_test_` or `eg_dev_`. Defaults to `production`."
    type: string
    enum: [production, test, development]
  ApiKeyInput:
    description: The settings of a new key.
    type: object
    required: [name]
    additionalProperties: false
    properties:
      name: *name
      service_id: *service-id
      scopes: *scopes
      environment: { $ref: '#/$defs/KeyEnvironment' }
      expires_in_days: { type: [integer, 'null'], minimum: 1, maximum: 365, description: "The key's lifetime in days. If omitted, the key never expires." }
      rate_limit_per_hour: *rate-limit
      monthly_prediction_limit: *monthly-limit
      billing_plan: *billing-plan
      allowed_ips: *allowed-ips
  NewApiKey:
    description: A newly created API key.
    type: object
    required: [api_key, key_info]
    properties:
      api_key: { type: string, description: The secret key. It cannot be retrieved again. }
      key_info: { $ref: ./api_key.schema.yaml }
  KeyRevocation:
    description: Confirms that a key is revoked.
    type: object
    required: [message]
    properties:
      message: { type: string, description: A human-readable confirmation. }
  KeyValidationRequest:
    description: The requirements to validate a key against.
    type: object
    additionalProperties: false
    properties:
      api_key: { type: [string, 'null'], description: 'The key to validate, if it is not sent in a header.' }
      service_id: { type: [string, 'null'], description: The service that the key must be issued for. }
      required_scope: { type: [string, 'null'], description: A scope that the key must grant. }
      client_ip: { type: [string, 'null'], description: The IP address that the key is used from. Defaults to the caller's address. }
  KeyValidation:
    description: >-
      The result of validating a key. If the key is invalid, `error` gives the reason and the other fields are
      null.
    type: object
    required: [is_valid, key_id, user_id, service_id, scopes, rate_limit_per_hour, billing_plan, monthly_prediction_limit]
    properties:
      is_valid: { type: boolean, description: Whether every check passed. }
      key_id: { type: [string, 'null'], description: The key's id. }
      user_id: { type: [string, 'null'], description: The user who created the key. }
      service_id: { type: [string, 'null'], description: The service that the key is issued for. }
      scopes: { type: [array, 'null'], items: { type: string }, description: The key's permissions. }
      rate_limit_per_hour: { type: [integer, 'null'], description: The key's hourly request limit. }
      billing_plan: { type: [string, 'null'], description: The key's billing plan. }
      monthly_prediction_limit: { type: [integer, 'null'], description: The key's monthly prediction limit. }
      error: { type: string, description: Describes the check that failed. }

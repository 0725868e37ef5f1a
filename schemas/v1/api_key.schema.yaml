$schema: https://json-schema.org/draft/2020-12/schema
title: ApiKey
description: What is known of an API key. The key itself is shown once, and stored only as a hash.
type: object
required: [key_id, name, key_prefix, user_id, service_id, scopes, environment, is_active, rate_limit_per_hour, monthly_prediction_limit, billing_plan, allowed_ips, created_at, expires_at, last_used_at]
properties:
  key_id: { type: string, description: A UUID. }
  name: &name { type: string, minLength: 1, maxLength: 100, description: What the key is for. }
  key_prefix: { type: string, description: 'The start of the key, such as `eg_live_q7Z***`.' }
  user_id: { type: string, description: Who made the key. }
  service_id: &service-id
    type: string
    minLength: 1
    maxLength: 100
    description: The service that the key is for, `evalguard` unless given. This API takes only its own keys.
  scopes: &scopes
    type: array
    maxItems: 50
    items: { type: string, minLength: 1, maxLength: 100 }
    description: >-
      What the key may do, `read` unless given. This API knows `read`, `write`, which includes it, and `admin`,
      which includes both and manages keys. An empty list grants nothing.
  environment: { $ref: '#/$defs/KeyEnvironment' }
  is_active: { type: boolean, description: False once revoked or rotated. }
  rate_limit_per_hour: &rate-limit
    type: integer
    minimum: 10
    maximum: 100000
    description: The most requests in each hour of the clock, 1,000 unless given.
  monthly_prediction_limit: &monthly-limit { type: [integer, 'null'], minimum: 0, maximum: 2147483647, description: Stored and not enforced. }
  billing_plan: &billing-plan { type: string, maxLength: 100, description: Stored and not enforced; `free` unless given. }
  allowed_ips: &allowed-ips
    type: [array, 'null']
    maxItems: 100
    items: { type: string, maxLength: 64 }
    description: The addresses and CIDR ranges that may use the key. Null or empty allows all.
  created_at: { type: string, format: date-time, description: When it was made. }
  expires_at: { type: [string, 'null'], format: date-time, description: When it stops working. }
  last_used_at: { type: [string, 'null'], format: date-time, description: When it was last used. }
$defs:
  KeyEnvironment:
    description: Gives a key its prefix, `eg_live_`, `eg_test_` or `eg_dev_`. `production` unless given.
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
      expires_in_days: { type: [integer, 'null'], minimum: 1, maximum: 365, description: Its lifetime. Without one it never expires. }
      rate_limit_per_hour: *rate-limit
      monthly_prediction_limit: *monthly-limit
      billing_plan: *billing-plan
      allowed_ips: *allowed-ips
  NewApiKey:
    description: A key that was just made.
    type: object
    required: [api_key, key_info]
    properties:
      api_key: { type: string, description: The key. It cannot be shown again. }
      key_info: { $ref: ./api_key.schema.yaml }
  KeyRevocation:
    description: Confirms that a key is revoked.
    type: object
    required: [message]
    properties:
      message: { type: string, description: A sentence for people. }
  KeyValidationRequest:
    description: What a key should be good for.
    type: object
    additionalProperties: false
    properties:
      api_key: { type: [string, 'null'], description: 'The key, where no header carries one.' }
      service_id: { type: [string, 'null'], description: The service that it must be for. }
      required_scope: { type: [string, 'null'], description: A scope that it must grant. }
      client_ip: { type: [string, 'null'], description: 'The address that it is used from, else the caller''s.' }
  KeyValidation:
    description: Whether a key is good. Where it is not, `error` says why and the other fields are null.
    type: object
    required: [is_valid, key_id, user_id, service_id, scopes, rate_limit_per_hour, billing_plan, monthly_prediction_limit]
    properties:
      is_valid: { type: boolean, description: Whether every check passed. }
      key_id: { type: [string, 'null'], description: The key's id. }
      user_id: { type: [string, 'null'], description: Who made the key. }
      service_id: { type: [string, 'null'], description: The service that it is for. }
      scopes: { type: [array, 'null'], items: { type: string }, description: What it may do. }
      rate_limit_per_hour: { type: [integer, 'null'], description: Its hourly limit. }
      billing_plan: { type: [string, 'null'], description: As stored. }
      monthly_prediction_limit: { type: [integer, 'null'], description: As stored. }
      error: { type: string, description: The check that failed. }

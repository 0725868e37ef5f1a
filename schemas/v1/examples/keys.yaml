createKeyRequest:
  value: { name: Nightly evaluations, scopes: [ write ], expires_in_days: 90 }
createKey:
  value:
    api_key: eg_live_00000000000000000000000000000000
    key_info:
      key_id: 00000000-0000-4000-8000-000000000001
      name: Nightly evaluations
      key_prefix: eg_live_000***
      user_id: operator
      service_id: evalguard
      scopes:
        - write
      environment: production
      is_active: true
      rate_limit_per_hour: 1000
      monthly_prediction_limit: null
      billing_plan: free
      allowed_ips: null
      created_at: 2026-12-21T09:00:00.000Z
      expires_at: 2027-03-21T09:00:00.000Z
      last_used_at: null
listKeys:
  value:
    keys:
      - key_id: 00000000-0000-4000-8000-000000000001
        name: Nightly evaluations
        key_prefix: eg_live_000***
        user_id: operator
        service_id: evalguard
        scopes:
          - write
        environment: production
        is_active: true
        rate_limit_per_hour: 1000
        monthly_prediction_limit: null
        billing_plan: free
        allowed_ips: null
        created_at: 2026-12-21T09:00:00.000Z
        expires_at: 2027-03-21T09:00:00.000Z
        last_used_at: null
    pagination:
      total: 1
      limit: 1
      offset: 0
      has_more: false
validateKeyRequest:
  value: { api_key: eg_live_00000000000000000000000000000000, required_scope: read }
validateKey:
  value:
    is_valid: true
    key_id: 00000000-0000-4000-8000-000000000001
    user_id: operator
    service_id: evalguard
    scopes:
      - write
    rate_limit_per_hour: 1000
    billing_plan: free
    monthly_prediction_limit: null
validateKeyRefused:
  value:
    is_valid: false
    key_id: null
    user_id: null
    service_id: null
    scopes: null
    rate_limit_per_hour: null
    billing_plan: null
    monthly_prediction_limit: null
    error: Unknown API key.
getKey:
  value:
    key_id: 00000000-0000-4000-8000-000000000001
    name: Nightly evaluations
    key_prefix: eg_live_000***
    user_id: operator
    service_id: evalguard
    scopes:
      - write
    environment: production
    is_active: true
    rate_limit_per_hour: 1000
    monthly_prediction_limit: null
    billing_plan: free
    allowed_ips: null
    created_at: 2026-12-21T09:00:00.000Z
    expires_at: 2027-03-21T09:00:00.000Z
    last_used_at: 2026-12-21T09:00:00.000Z
revokeKey:
  value:
    message: The key "Nightly evaluations" is revoked.
rotateKey:
  value:
    api_key: eg_live_11111111111111111111111111111111
    key_info:
      key_id: 00000000-0000-4000-8000-000000000002
      name: Nightly evaluations
      key_prefix: eg_live_111***
      user_id: operator
      service_id: evalguard
      scopes:
        - write
      environment: production
      is_active: true
      rate_limit_per_hour: 1000
      monthly_prediction_limit: null
      billing_plan: free
      allowed_ips: null
      created_at: 2026-12-21T09:00:00.000Z
      expires_at: 2027-03-21T09:00:00.000Z
      last_used_at: null

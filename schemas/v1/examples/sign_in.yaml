createChallengeRequest:
  value: { wallet_address: '0x7E5F4552091A69125d5DfCb7b8C2659029395Bdf' }
createChallenge:
  value:
    message: |-
      http://localhost:8080 wants you to sign in with your Ethereum account:
      0x7E5F4552091A69125d5DfCb7b8C2659029395Bdf

      Log in to EvalGuard

      URI: http://localhost:8080
      Version: 1
      Chain ID: 1
      Nonce: ExampleNonce0000
      Issued At: 2026-12-21T09:00:00.000Z
      Expiration Time: 2026-12-21T09:05:00.000Z
    nonce: ExampleNonce0000
verifyChallengeRequest:
  value:
    message: |-
      http://localhost:8080 wants you to sign in with your Ethereum account:
      0x7E5F4552091A69125d5DfCb7b8C2659029395Bdf

      Log in to EvalGuard

      URI: http://localhost:8080
      Version: 1
      Chain ID: 1
      Nonce: ExampleNonce0000
      Issued At: 2026-12-21T09:00:00.000Z
      Expiration Time: 2026-12-21T09:05:00.000Z
    signature: '0x0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000'
verifyChallenge:
  value:
    access_token: example-access-token
    expires_in: 3600
    user_id: 00000000-0000-4000-8000-000000000003
    wallet_address: '0x7E5F4552091A69125d5DfCb7b8C2659029395Bdf'
    is_new_user: true
validateTokenRequest:
  value: { token: example-access-token }
validateToken:
  value:
    valid: true
    user_id: 00000000-0000-4000-8000-000000000003
    wallet_address: '0x7E5F4552091A69125d5DfCb7b8C2659029395Bdf'
    permissions:
      - read
validateTokenRefused:
  value:
    valid: false
    error: Unknown token. Sign in again.

$schema: https://json-schema.org/draft/2020-12/schema
title: SignInResult
description: The result of signing in with Ethereum.
type: object
required: [access_token, expires_in, user_id, wallet_address, is_new_user]
properties:
  access_token: { type: string, description: A Bearer token to send in the `Authorization` header. }
  expires_in: { type: integer, description: The number of seconds until the token expires. }
  user_id: &user-id { type: string, description: The wallet's user id on this server. }
  wallet_address: &wallet-address { type: string, pattern: '^0x[0-9a-fA-F]{40}$', description: The wallet's address. }
  is_new_user: { type: boolean, description: True on the wallet's first sign-in. }
$defs:
  ChallengeRequest:
    description: A request for a sign-in challenge.
    type: object
    required: [wallet_address]
    additionalProperties: false
    properties:
      wallet_address: *wallet-address
  Challenge:
    description: A message for a wallet to sign.
    type: object
    required: [message, nonce]
    properties:
      message: { type: string, description: An EIP-4361 message. }
      nonce: { type: string, description: The nonce in the message. It expires after five minutes and can be used once. }
  SignedChallenge:
    description: A challenge with its signature.
    type: object
    required: [message, signature]
    additionalProperties: false
    properties:
      message: { type: string, maxLength: 4096, description: 'The message, exactly as it was signed.' }
      signature: { type: string, pattern: '^0x[0-9a-fA-F]{130}$', description: The EIP-191 signature of the message. }
  TokenValidationRequest:
    description: A request to validate a token.
    type: object
    required: [token]
    additionalProperties: false
    properties:
      token: { type: string, minLength: 1, maxLength: 4096, description: An `access_token` from signing in. }
      service: { type: [string, 'null'], description: The service that the token must be issued for. }
  TokenValidation:
    description: The result of validating a token. If the token is invalid, `error` gives the reason.
    type: object
    required: [valid]
    properties:
      valid: { type: boolean, description: Whether the token is valid. }
      user_id: *user-id
      wallet_address: *wallet-address
      permissions: { type: array, items: { type: string }, description: The token's scopes. }
      error: { type: string, description: Describes the check that failed. }

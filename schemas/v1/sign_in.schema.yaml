$schema: https://json-schema.org/draft/2020-12/schema
title: SignInResult
description: The outcome of signing in with Ethereum.
type: object
required: [access_token, expires_in, user_id, wallet_address, is_new_user]
properties:
  access_token: { type: string, description: A token to send as `Authorization` Bearer. }
  expires_in: { type: integer, description: Seconds until it expires. }
  user_id: &user-id { type: string, description: The wallet's identity on this server. }
  wallet_address: &wallet-address { type: string, pattern: '^0x[0-9a-fA-F]{40}$', description: The wallet's address. }
  is_new_user: { type: boolean, description: True on the wallet's first sign-in. }
$defs:
  ChallengeRequest:
    description: The wallet that wants to sign in.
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
      nonce: { type: string, description: The nonce in it. It lives five minutes and works once. }
  SignedChallenge:
    description: A challenge with its signature.
    type: object
    required: [message, signature]
    additionalProperties: false
    properties:
      message: { type: string, maxLength: 4096, description: 'The message, exactly as it was signed.' }
      signature: { type: string, pattern: '^0x[0-9a-fA-F]{130}$', description: Its EIP-191 signature. }
  TokenValidationRequest:
    description: A token to check.
    type: object
    required: [token]
    additionalProperties: false
    properties:
      token: { type: string, minLength: 1, maxLength: 4096, description: An `access_token` from signing in. }
      service: { type: [string, 'null'], description: The service that it must be for. }
  TokenValidation:
    description: Whether a token is good. Where it is not, `error` says why.
    type: object
    required: [valid]
    properties:
      valid: { type: boolean, description: Whether it is good. }
      user_id: *user-id
      wallet_address: *wallet-address
      permissions: { type: array, items: { type: string }, description: Its scopes. }
      error: { type: string, description: The check that failed. }

challenge:
  post:
    operationId: createChallenge
    x-facade: eg.tokens.createChallenge({body})
    tags: [Sign-in]
    summary: Request a sign-in challenge
    description: Starts Sign-In with Ethereum. Returns 404 if the operator has not configured any wallets.
    security: []
    requestBody:
      required: true
      content:
        application/json:
          schema: { $ref: '../sign_in.schema.yaml#/$defs/ChallengeRequest' }
          examples: { example: { $ref: '../examples/sign_in.yaml#/createChallengeRequest' } }
    responses:
      '200':
        description: The message to sign.
        headers: &headers
          X-Request-Id: { $ref: '../responses.yaml#/RequestId' }
        content:
          application/json:
            schema: { $ref: '../sign_in.schema.yaml#/$defs/Challenge' }
            examples: { example: { $ref: '../examples/sign_in.yaml#/createChallenge' } }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '413': { $ref: '../responses.yaml#/TooLarge' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }

verify:
  post:
    operationId: verifyChallenge
    x-facade: eg.tokens.verifyChallenge({body})
    tags: [Sign-in]
    summary: Exchange a signed challenge for a token
    description: >-
      Verifies the message and its signature, consumes the nonce, and returns a token with the scopes that the
      operator configured for the wallet.
    security: []
    requestBody:
      required: true
      content:
        application/json:
          schema: { $ref: '../sign_in.schema.yaml#/$defs/SignedChallenge' }
          examples: { example: { $ref: '../examples/sign_in.yaml#/verifyChallengeRequest' } }
    responses:
      '200':
        description: The token.
        headers: *headers
        content:
          application/json:
            schema: { $ref: ../sign_in.schema.yaml }
            examples: { example: { $ref: '../examples/sign_in.yaml#/verifyChallenge' } }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '401': { $ref: '../responses.yaml#/Unauthorized' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '404': { $ref: '../responses.yaml#/NotFound' }
      '413': { $ref: '../responses.yaml#/TooLarge' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }

validate:
  post:
    operationId: validateToken
    x-facade: eg.tokens.validate({body})
    tags: [Sign-in]
    summary: Validate a token
    description: Checks that a sign-in token exists and has not expired, and that its wallet is still allowed.
    security: []
    requestBody:
      required: true
      content:
        application/json:
          schema: { $ref: '../sign_in.schema.yaml#/$defs/TokenValidationRequest' }
          examples: { example: { $ref: '../examples/sign_in.yaml#/validateTokenRequest' } }
    responses:
      '200':
        description: The token is valid.
        headers: *headers
        content:
          application/json:
            schema: { $ref: '../sign_in.schema.yaml#/$defs/TokenValidation' }
            examples: { example: { $ref: '../examples/sign_in.yaml#/validateToken' } }
      '401':
        description: The token is invalid.
        headers: *headers
        content:
          application/json:
            schema: { $ref: '../sign_in.schema.yaml#/$defs/TokenValidation' }
            examples: { example: { $ref: '../examples/sign_in.yaml#/validateTokenRefused' } }
      '400': { $ref: '../responses.yaml#/BadRequest' }
      '403': { $ref: '../responses.yaml#/Forbidden' }
      '413': { $ref: '../responses.yaml#/TooLarge' }
      '429': { $ref: '../responses.yaml#/TooManyRequests' }
      '5XX': { $ref: '../responses.yaml#/ServerError' }

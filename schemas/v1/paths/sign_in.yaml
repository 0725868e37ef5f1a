challenge:
  post:
    operationId: createChallenge
    x-facade: eg.tokens.createChallenge({body})
    tags: [Sign-in]
    summary: Ask for a message to sign
    description: Starts Sign-In with Ethereum. It is a 404 where the operator has listed no wallet.
    security: []
    requestBody:
      required: true
      content:
        application/json:
          schema: { $ref: '../sign_in.schema.yaml#/$defs/ChallengeRequest' }
          examples: { example: { $ref: '../examples/sign_in.yaml#/createChallengeRequest' } }
    responses:
      '200':
        description: The message.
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
    summary: Trade a signed message for a token
    description: >-
      Checks the message and its signature, uses up its nonce, and gives a token with the scopes that the
      operator lists for the wallet.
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
    summary: Check a token
    description: Checks that a sign-in token is known and unexpired, and that its wallet is still listed.
    security: []
    requestBody:
      required: true
      content:
        application/json:
          schema: { $ref: '../sign_in.schema.yaml#/$defs/TokenValidationRequest' }
          examples: { example: { $ref: '../examples/sign_in.yaml#/validateTokenRequest' } }
    responses:
      '200':
        description: The token is good.
        headers: *headers
        content:
          application/json:
            schema: { $ref: '../sign_in.schema.yaml#/$defs/TokenValidation' }
            examples: { example: { $ref: '../examples/sign_in.yaml#/validateToken' } }
      '401':
        description: It is not.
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

import { SignInApiFactory } from '../../../api-models/typescript/axios/apis/sign-in-api.js';
import type {
  Challenge,
  ChallengeRequest,
  SignedChallenge,
  SignInResult,
  TokenValidation,
  TokenValidationRequest,
} from '../../../api-models/typescript/axios/models/index.js';
import type { RequestOptions } from '../options.js';
import { Resource } from './resource.js';

/**
 * The individual steps of Sign-In with Ethereum; `siwe` runs them for you. These methods do not send the
 * client's credential.
 */
export class Tokens extends Resource {
  readonly #api = this.transport.bind(SignInApiFactory);

  /** Creates a message for a wallet to sign. */
  createChallenge(request: ChallengeRequest, options?: RequestOptions): Promise<Challenge> {
    return this.transport.call(this.#api.createChallenge, { ChallengeRequest: request }, options, {
      anonymous: true,
      retry: 'safe',
    });
  }

  /** Exchanges a signed message for a token. Messages are single-use, so a sent request is never retried. */
  verifyChallenge(signed: SignedChallenge, options?: RequestOptions): Promise<SignInResult> {
    return this.transport.call(this.#api.verifyChallenge, { SignedChallenge: signed }, options, {
      anonymous: true,
      secret: signed?.signature,
    });
  }

  /** Validates a token. An invalid token returns `valid: false` instead of throwing. */
  validate(request: TokenValidationRequest, options?: RequestOptions): Promise<TokenValidation> {
    return this.transport.call(this.#api.validateToken, { TokenValidationRequest: request }, options, {
      anonymous: true,
      secret: request?.token,
      validityField: 'valid',
      retry: 'safe',
    });
  }
}

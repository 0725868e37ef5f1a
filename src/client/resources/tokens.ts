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

/** Sign-In with Ethereum, step by step; `siwe` takes the steps for you. The client's credential is not sent. */
export class Tokens extends Resource {
  readonly #api = this.transport.bind(SignInApiFactory);

  /** A message for a wallet to sign. */
  createChallenge(request: ChallengeRequest, options?: RequestOptions): Promise<Challenge> {
    return this.transport.call(this.#api.createChallenge, { ChallengeRequest: request }, options, {
      anonymous: true,
      retry: 'safe',
    });
  }

  /** Trades a signed message for a token. A message works once, so this is never retried once sent. */
  verifyChallenge(signed: SignedChallenge, options?: RequestOptions): Promise<SignInResult> {
    return this.transport.call(this.#api.verifyChallenge, { SignedChallenge: signed }, options, {
      anonymous: true,
      secret: signed?.signature,
    });
  }

  /** Checks a token. A bad one is a result, with `valid` false. */
  validate(request: TokenValidationRequest, options?: RequestOptions): Promise<TokenValidation> {
    return this.transport.call(this.#api.validateToken, { TokenValidationRequest: request }, options, {
      anonymous: true,
      secret: request?.token,
      verdict: 'valid',
      retry: 'safe',
    });
  }
}

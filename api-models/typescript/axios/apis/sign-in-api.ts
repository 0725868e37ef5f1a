// Generated from schemas/ by `npm run generate`. Do not edit.


import type { AxiosInstance, AxiosPromise, RawAxiosRequestConfig } from 'axios';
import { BaseAPI, type RequestArgs } from '../base';
import type { Configuration } from '../configuration';
import * as runtime from '../operation';
// @ts-ignore
import type { Challenge } from '../models';
// @ts-ignore
import type { ChallengeRequest } from '../models';
// @ts-ignore
import type { ErrorBody } from '../models';
// @ts-ignore
import type { SignInResult } from '../models';
// @ts-ignore
import type { SignedChallenge } from '../models';
// @ts-ignore
import type { TokenValidation } from '../models';
// @ts-ignore
import type { TokenValidationRequest } from '../models';

const operations = {
    createChallenge: {
        path: '/auth/siwe/challenge',
        method: 'POST',
        accept: 'application/json',
        parameters: [
            ['ChallengeRequest', 'body', 'application/json', true],
        ],
    },
    validateToken: {
        path: '/tokens/validate',
        method: 'POST',
        accept: 'application/json',
        parameters: [
            ['TokenValidationRequest', 'body', 'application/json', true],
        ],
    },
    verifyChallenge: {
        path: '/auth/siwe/verify',
        method: 'POST',
        accept: 'application/json',
        parameters: [
            ['SignedChallenge', 'body', 'application/json', true],
        ],
    },
} satisfies Record<string, runtime.Operation>;

/** The parameters of `createChallenge`. */
export interface SignInApiCreateChallengeRequest {
    readonly ChallengeRequest: ChallengeRequest;
}

/** The parameters of `validateToken`. */
export interface SignInApiValidateTokenRequest {
    readonly TokenValidationRequest: TokenValidationRequest;
}

/** The parameters of `verifyChallenge`. */
export interface SignInApiVerifyChallengeRequest {
    readonly SignedChallenge: SignedChallenge;
}

/** The operations of `SignInApi`. */
export interface SignInApiInterface {
    /**
     * Request a sign-in challenge
     *
     * Starts Sign-In with Ethereum. Returns 404 if the operator has not configured any wallets.
     */
    createChallenge(requestParameters: SignInApiCreateChallengeRequest, options?: RawAxiosRequestConfig): AxiosPromise<Challenge>;
    /**
     * Validate a token
     *
     * Checks that a sign-in token exists and has not expired, and that its wallet is still allowed.
     */
    validateToken(requestParameters: SignInApiValidateTokenRequest, options?: RawAxiosRequestConfig): AxiosPromise<TokenValidation>;
    /**
     * Exchange a signed challenge for a token
     *
     * Verifies the message and its signature, consumes the nonce, and returns a token with the scopes that the operator configured for the wallet.
     */
    verifyChallenge(requestParameters: SignInApiVerifyChallengeRequest, options?: RawAxiosRequestConfig): AxiosPromise<SignInResult>;
}

/** The operations as plain functions. */
export const SignInApiFactory = (configuration?: Configuration, basePath?: string, axios?: AxiosInstance) =>
    runtime.bindOperations<SignInApiInterface>(operations, configuration, basePath, axios);

/** The operations as methods. */
export class SignInApi extends BaseAPI implements SignInApiInterface {
    /**
     * Request a sign-in challenge
     *
     * Starts Sign-In with Ethereum. Returns 404 if the operator has not configured any wallets.
     */
    async createChallenge(requestParameters: SignInApiCreateChallengeRequest, options?: RawAxiosRequestConfig): AxiosPromise<Challenge> {
        const request = await runtime.buildRequest('createChallenge', operations.createChallenge, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
    /**
     * Validate a token
     *
     * Checks that a sign-in token exists and has not expired, and that its wallet is still allowed.
     */
    async validateToken(requestParameters: SignInApiValidateTokenRequest, options?: RawAxiosRequestConfig): AxiosPromise<TokenValidation> {
        const request = await runtime.buildRequest('validateToken', operations.validateToken, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
    /**
     * Exchange a signed challenge for a token
     *
     * Verifies the message and its signature, consumes the nonce, and returns a token with the scopes that the operator configured for the wallet.
     */
    async verifyChallenge(requestParameters: SignInApiVerifyChallengeRequest, options?: RawAxiosRequestConfig): AxiosPromise<SignInResult> {
        const request = await runtime.buildRequest('verifyChallenge', operations.verifyChallenge, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
}

/** Builds each operation's request without sending it. */
export const SignInApiAxiosParamCreator = (configuration?: Configuration) => ({
    createChallenge: (ChallengeRequest: ChallengeRequest, options?: RawAxiosRequestConfig): Promise<RequestArgs> =>
        runtime.buildRequest('createChallenge', operations.createChallenge, { ChallengeRequest, }, options, configuration),
    validateToken: (TokenValidationRequest: TokenValidationRequest, options?: RawAxiosRequestConfig): Promise<RequestArgs> =>
        runtime.buildRequest('validateToken', operations.validateToken, { TokenValidationRequest, }, options, configuration),
    verifyChallenge: (SignedChallenge: SignedChallenge, options?: RawAxiosRequestConfig): Promise<RequestArgs> =>
        runtime.buildRequest('verifyChallenge', operations.verifyChallenge, { SignedChallenge, }, options, configuration),
});

/** Builds each operation's request, and returns a function that sends it. */
export const SignInApiFp = (configuration?: Configuration) => ({
    async createChallenge(ChallengeRequest: ChallengeRequest, options?: RawAxiosRequestConfig) {
        const localVarRequest = await SignInApiAxiosParamCreator(configuration).createChallenge(ChallengeRequest, options);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<Challenge> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
    async validateToken(TokenValidationRequest: TokenValidationRequest, options?: RawAxiosRequestConfig) {
        const localVarRequest = await SignInApiAxiosParamCreator(configuration).validateToken(TokenValidationRequest, options);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<TokenValidation> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
    async verifyChallenge(SignedChallenge: SignedChallenge, options?: RawAxiosRequestConfig) {
        const localVarRequest = await SignInApiAxiosParamCreator(configuration).verifyChallenge(SignedChallenge, options);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<SignInResult> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
});

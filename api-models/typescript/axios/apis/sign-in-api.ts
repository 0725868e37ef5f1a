/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


import type { Configuration } from '../configuration';
import type { AxiosPromise, AxiosInstance, RawAxiosRequestConfig } from 'axios';
import globalAxios from 'axios';
// Some imports not used depending on template conditions
// @ts-ignore
import { DUMMY_BASE_URL, assertParamExists, setApiKeyToObject, setBasicAuthToObject, setBearerAuthToObject, setOAuthToObject, setSearchParams, serializeDataIfNeeded, toPathString, createRequestFunction, replaceWithSerializableTypeIfNeeded } from '../common';
// @ts-ignore
import { BASE_PATH, COLLECTION_FORMATS, type RequestArgs, BaseAPI, RequiredError, operationServerMap } from '../base';
// @ts-ignore
import type { Challenge } from '../models';
// @ts-ignore
import type { ChallengeRequest } from '../models';
// @ts-ignore
import type { ErrorBody } from '../models';
// @ts-ignore
import type { SignIn } from '../models';
// @ts-ignore
import type { SignedChallenge } from '../models';
// @ts-ignore
import type { TokenValidation } from '../models';
// @ts-ignore
import type { TokenValidationRequest } from '../models';
/**
 * SignInApi - axios parameter creator
 */
export const SignInApiAxiosParamCreator = function (configuration?: Configuration) {
    return {
        /**
         * Starts Sign-In with Ethereum. It is a 404 where the operator has listed no wallet.
         * @summary Ask for a message to sign
         * @param {ChallengeRequest} ChallengeRequest 
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        createChallenge: async (ChallengeRequest: ChallengeRequest, options: RawAxiosRequestConfig = {}): Promise<RequestArgs> => {
            // verify required parameter 'ChallengeRequest' is not null or undefined
            assertParamExists('createChallenge', 'ChallengeRequest', ChallengeRequest)
            const localVarPath = `/auth/siwe/challenge`;
            // use dummy base URL string because the URL constructor only accepts absolute URLs.
            const localVarUrlObj = new URL(localVarPath, DUMMY_BASE_URL);
            let baseOptions;
            if (configuration) {
                baseOptions = configuration.baseOptions;
            }

            const localVarRequestOptions = { method: 'POST', ...baseOptions, ...options};
            const localVarHeaderParameter = {} as any;
            const localVarQueryParameter = {} as any;

            localVarHeaderParameter['Content-Type'] = 'application/json';
            localVarHeaderParameter['Accept'] = 'application/json';

            setSearchParams(localVarUrlObj, localVarQueryParameter);
            let headersFromBaseOptions = baseOptions && baseOptions.headers ? baseOptions.headers : {};
            localVarRequestOptions.headers = {...localVarHeaderParameter, ...headersFromBaseOptions, ...options.headers};
            localVarRequestOptions.data = serializeDataIfNeeded(ChallengeRequest, localVarRequestOptions, configuration)

            return {
                url: toPathString(localVarUrlObj),
                options: localVarRequestOptions,
            };
        },
        /**
         * Checks that a sign-in token is known and unexpired, and that its wallet is still listed.
         * @summary Check a token
         * @param {TokenValidationRequest} TokenValidationRequest 
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        validateToken: async (TokenValidationRequest: TokenValidationRequest, options: RawAxiosRequestConfig = {}): Promise<RequestArgs> => {
            // verify required parameter 'TokenValidationRequest' is not null or undefined
            assertParamExists('validateToken', 'TokenValidationRequest', TokenValidationRequest)
            const localVarPath = `/tokens/validate`;
            // use dummy base URL string because the URL constructor only accepts absolute URLs.
            const localVarUrlObj = new URL(localVarPath, DUMMY_BASE_URL);
            let baseOptions;
            if (configuration) {
                baseOptions = configuration.baseOptions;
            }

            const localVarRequestOptions = { method: 'POST', ...baseOptions, ...options};
            const localVarHeaderParameter = {} as any;
            const localVarQueryParameter = {} as any;

            localVarHeaderParameter['Content-Type'] = 'application/json';
            localVarHeaderParameter['Accept'] = 'application/json';

            setSearchParams(localVarUrlObj, localVarQueryParameter);
            let headersFromBaseOptions = baseOptions && baseOptions.headers ? baseOptions.headers : {};
            localVarRequestOptions.headers = {...localVarHeaderParameter, ...headersFromBaseOptions, ...options.headers};
            localVarRequestOptions.data = serializeDataIfNeeded(TokenValidationRequest, localVarRequestOptions, configuration)

            return {
                url: toPathString(localVarUrlObj),
                options: localVarRequestOptions,
            };
        },
        /**
         * Checks the message and its signature, uses up its nonce, and gives a token with the scopes that the operator lists for the wallet.
         * @summary Trade a signed message for a token
         * @param {SignedChallenge} SignedChallenge 
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        verifyChallenge: async (SignedChallenge: SignedChallenge, options: RawAxiosRequestConfig = {}): Promise<RequestArgs> => {
            // verify required parameter 'SignedChallenge' is not null or undefined
            assertParamExists('verifyChallenge', 'SignedChallenge', SignedChallenge)
            const localVarPath = `/auth/siwe/verify`;
            // use dummy base URL string because the URL constructor only accepts absolute URLs.
            const localVarUrlObj = new URL(localVarPath, DUMMY_BASE_URL);
            let baseOptions;
            if (configuration) {
                baseOptions = configuration.baseOptions;
            }

            const localVarRequestOptions = { method: 'POST', ...baseOptions, ...options};
            const localVarHeaderParameter = {} as any;
            const localVarQueryParameter = {} as any;

            localVarHeaderParameter['Content-Type'] = 'application/json';
            localVarHeaderParameter['Accept'] = 'application/json';

            setSearchParams(localVarUrlObj, localVarQueryParameter);
            let headersFromBaseOptions = baseOptions && baseOptions.headers ? baseOptions.headers : {};
            localVarRequestOptions.headers = {...localVarHeaderParameter, ...headersFromBaseOptions, ...options.headers};
            localVarRequestOptions.data = serializeDataIfNeeded(SignedChallenge, localVarRequestOptions, configuration)

            return {
                url: toPathString(localVarUrlObj),
                options: localVarRequestOptions,
            };
        },
    }
};

/**
 * SignInApi - functional programming interface
 */
export const SignInApiFp = function(configuration?: Configuration) {
    const localVarAxiosParamCreator = SignInApiAxiosParamCreator(configuration)
    return {
        /**
         * Starts Sign-In with Ethereum. It is a 404 where the operator has listed no wallet.
         * @summary Ask for a message to sign
         * @param {ChallengeRequest} ChallengeRequest 
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        async createChallenge(ChallengeRequest: ChallengeRequest, options?: RawAxiosRequestConfig): Promise<(axios?: AxiosInstance, basePath?: string) => AxiosPromise<Challenge>> {
            const localVarAxiosArgs = await localVarAxiosParamCreator.createChallenge(ChallengeRequest, options);
            const localVarOperationServerIndex = configuration?.serverIndex ?? 0;
            const localVarOperationServerBasePath = operationServerMap['SignInApi.createChallenge']?.[localVarOperationServerIndex]?.url;
            return (axios, basePath) => createRequestFunction(localVarAxiosArgs, globalAxios, BASE_PATH, configuration)(axios, localVarOperationServerBasePath || basePath);
        },
        /**
         * Checks that a sign-in token is known and unexpired, and that its wallet is still listed.
         * @summary Check a token
         * @param {TokenValidationRequest} TokenValidationRequest 
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        async validateToken(TokenValidationRequest: TokenValidationRequest, options?: RawAxiosRequestConfig): Promise<(axios?: AxiosInstance, basePath?: string) => AxiosPromise<TokenValidation>> {
            const localVarAxiosArgs = await localVarAxiosParamCreator.validateToken(TokenValidationRequest, options);
            const localVarOperationServerIndex = configuration?.serverIndex ?? 0;
            const localVarOperationServerBasePath = operationServerMap['SignInApi.validateToken']?.[localVarOperationServerIndex]?.url;
            return (axios, basePath) => createRequestFunction(localVarAxiosArgs, globalAxios, BASE_PATH, configuration)(axios, localVarOperationServerBasePath || basePath);
        },
        /**
         * Checks the message and its signature, uses up its nonce, and gives a token with the scopes that the operator lists for the wallet.
         * @summary Trade a signed message for a token
         * @param {SignedChallenge} SignedChallenge 
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        async verifyChallenge(SignedChallenge: SignedChallenge, options?: RawAxiosRequestConfig): Promise<(axios?: AxiosInstance, basePath?: string) => AxiosPromise<SignIn>> {
            const localVarAxiosArgs = await localVarAxiosParamCreator.verifyChallenge(SignedChallenge, options);
            const localVarOperationServerIndex = configuration?.serverIndex ?? 0;
            const localVarOperationServerBasePath = operationServerMap['SignInApi.verifyChallenge']?.[localVarOperationServerIndex]?.url;
            return (axios, basePath) => createRequestFunction(localVarAxiosArgs, globalAxios, BASE_PATH, configuration)(axios, localVarOperationServerBasePath || basePath);
        },
    }
};

/**
 * SignInApi - factory interface
 */
export const SignInApiFactory = function (configuration?: Configuration, basePath?: string, axios?: AxiosInstance) {
    const localVarFp = SignInApiFp(configuration)
    return {
        /**
         * Starts Sign-In with Ethereum. It is a 404 where the operator has listed no wallet.
         * @summary Ask for a message to sign
         * @param {SignInApiCreateChallengeRequest} requestParameters Request parameters.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        createChallenge(requestParameters: SignInApiCreateChallengeRequest, options?: RawAxiosRequestConfig): AxiosPromise<Challenge> {
            return localVarFp.createChallenge(requestParameters.ChallengeRequest, options).then((request) => request(axios, basePath));
        },
        /**
         * Checks that a sign-in token is known and unexpired, and that its wallet is still listed.
         * @summary Check a token
         * @param {SignInApiValidateTokenRequest} requestParameters Request parameters.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        validateToken(requestParameters: SignInApiValidateTokenRequest, options?: RawAxiosRequestConfig): AxiosPromise<TokenValidation> {
            return localVarFp.validateToken(requestParameters.TokenValidationRequest, options).then((request) => request(axios, basePath));
        },
        /**
         * Checks the message and its signature, uses up its nonce, and gives a token with the scopes that the operator lists for the wallet.
         * @summary Trade a signed message for a token
         * @param {SignInApiVerifyChallengeRequest} requestParameters Request parameters.
         * @param {*} [options] Override http request option.
         * @throws {RequiredError}
         */
        verifyChallenge(requestParameters: SignInApiVerifyChallengeRequest, options?: RawAxiosRequestConfig): AxiosPromise<SignIn> {
            return localVarFp.verifyChallenge(requestParameters.SignedChallenge, options).then((request) => request(axios, basePath));
        },
    };
};

/**
 * Request parameters for createChallenge operation in SignInApi.
 */
export interface SignInApiCreateChallengeRequest {
    readonly ChallengeRequest: ChallengeRequest
}

/**
 * Request parameters for validateToken operation in SignInApi.
 */
export interface SignInApiValidateTokenRequest {
    readonly TokenValidationRequest: TokenValidationRequest
}

/**
 * Request parameters for verifyChallenge operation in SignInApi.
 */
export interface SignInApiVerifyChallengeRequest {
    readonly SignedChallenge: SignedChallenge
}

/**
 * SignInApi - object-oriented interface
 */
export class SignInApi extends BaseAPI {
    /**
     * Starts Sign-In with Ethereum. It is a 404 where the operator has listed no wallet.
     * @summary Ask for a message to sign
     * @param {SignInApiCreateChallengeRequest} requestParameters Request parameters.
     * @param {*} [options] Override http request option.
     * @throws {RequiredError}
     */
    public createChallenge(requestParameters: SignInApiCreateChallengeRequest, options?: RawAxiosRequestConfig) {
        return SignInApiFp(this.configuration).createChallenge(requestParameters.ChallengeRequest, options).then((request) => request(this.axios, this.basePath));
    }

    /**
     * Checks that a sign-in token is known and unexpired, and that its wallet is still listed.
     * @summary Check a token
     * @param {SignInApiValidateTokenRequest} requestParameters Request parameters.
     * @param {*} [options] Override http request option.
     * @throws {RequiredError}
     */
    public validateToken(requestParameters: SignInApiValidateTokenRequest, options?: RawAxiosRequestConfig) {
        return SignInApiFp(this.configuration).validateToken(requestParameters.TokenValidationRequest, options).then((request) => request(this.axios, this.basePath));
    }

    /**
     * Checks the message and its signature, uses up its nonce, and gives a token with the scopes that the operator lists for the wallet.
     * @summary Trade a signed message for a token
     * @param {SignInApiVerifyChallengeRequest} requestParameters Request parameters.
     * @param {*} [options] Override http request option.
     * @throws {RequiredError}
     */
    public verifyChallenge(requestParameters: SignInApiVerifyChallengeRequest, options?: RawAxiosRequestConfig) {
        return SignInApiFp(this.configuration).verifyChallenge(requestParameters.SignedChallenge, options).then((request) => request(this.axios, this.basePath));
    }
}


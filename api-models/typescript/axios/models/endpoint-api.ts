/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * The kind of API. The default is `http` if `url` is set, and otherwise `openai`.
 */

export const EndpointApi = {
    Openai: 'openai',
    Anthropic: 'anthropic',
    Http: 'http',
} as const;

/** The kind of API. The default is `http` if `url` is set, and otherwise `openai`. A newer server may send other values. */
export type EndpointApi = typeof EndpointApi[keyof typeof EndpointApi] | (string & {});




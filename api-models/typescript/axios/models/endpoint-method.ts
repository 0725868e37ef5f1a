/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * The method for an `http` service. The default is `POST` if there is a body, and otherwise `GET`.
 */

export const EndpointMethod = {
    Get: 'GET',
    Post: 'POST',
    Put: 'PUT',
} as const;

/** The method for an `http` service. The default is `POST` if there is a body, and otherwise `GET`. A newer server may send other values. */
export type EndpointMethod = typeof EndpointMethod[keyof typeof EndpointMethod] | (string & {});




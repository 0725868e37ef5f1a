/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { ReferenceLink } from './reference-link';

/**
 * A model definition. If a report refers to a model that has no definition, one is derived from the report.
 */
export interface ModelInfo {
    /**
     * The namespace and the name, joined by a slash.
     */
    'id': string;
    /**
     * The part of the id after the slash.
     */
    'name': string;
    /**
     * The part of the id before the slash, usually the publisher.
     */
    'namespace': string;
    /**
     * Alternative names for this model, without the namespace.
     */
    'aliases'?: Array<string>;
    /**
     * Links to further information.
     */
    'reference_links'?: Array<ReferenceLink>;
}


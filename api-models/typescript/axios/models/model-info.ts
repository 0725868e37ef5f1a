/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { ReferenceLink } from './reference-link';

/**
 * A model. One that only a report mentions is derived from that report.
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
     * Other names of this model, without the namespace.
     */
    'aliases'?: Array<string>;
    /**
     * Where to read more.
     */
    'reference_links'?: Array<ReferenceLink>;
}


/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { Guardrail } from './guardrail';
// May contain unused imports in some cases
// @ts-ignore
import type { Pagination } from './pagination';

/**
 * A page of guardrails, ordered by id.
 */
export interface GuardrailList {
    /**
     * The items on this page.
     */
    'guardrails': Array<Guardrail>;
    'pagination'?: Pagination;
}


/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.


// May contain unused imports in some cases
// @ts-ignore
import type { CardSummary } from './card-summary';
// May contain unused imports in some cases
// @ts-ignore
import type { ModelInfo } from './model-info';
// May contain unused imports in some cases
// @ts-ignore
import type { RecommendedGuardrail } from './recommended-guardrail';
// May contain unused imports in some cases
// @ts-ignore
import type { TaskResult } from './task-result';

/**
 * A model's latest results, rated under one policy, with the recommended guardrails.
 */
export interface ModelCard {
    'model': ModelInfo;
    /**
     * The id of the policy that rated the results. Omitted if no policy applies.
     */
    'policy_id'?: string;
    'summary': CardSummary;
    /**
     * The results, keyed by task id.
     */
    'tasks': { [key: string]: TaskResult; };
    /**
     * The guardrails that target a result on this card, filtered by the policy.
     */
    'guardrails': Array<RecommendedGuardrail>;
}


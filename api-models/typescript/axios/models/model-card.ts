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
 * A model\'s newest results, judged under one policy, with the guardrails that they call for.
 */
export interface ModelCard {
    'model': ModelInfo;
    /**
     * The policy that judged the results. Absent where there is none.
     */
    'policy_id'?: string;
    'summary': CardSummary;
    /**
     * The results, by task id.
     */
    'tasks': { [key: string]: TaskResult; };
    /**
     * The guardrails with a target on this card, as narrowed by the policy.
     */
    'guardrails': Array<RecommendedGuardrail>;
}


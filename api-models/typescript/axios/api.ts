/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



export * from './apis/alarms-api';
export * from './apis/audit-api';
export * from './apis/benchmarks-api';
export * from './apis/comparisons-api';
export * from './apis/examples-api';
export * from './apis/gates-api';
export * from './apis/guardrails-api';
export * from './apis/keys-api';
export * from './apis/leaderboard-api';
export * from './apis/metrics-api';
export * from './apis/model-cards-api';
export * from './apis/models-api';
export * from './apis/policies-api';
export * from './apis/registrations-api';
export * from './apis/reports-api';
export * from './apis/samples-api';
export * from './apis/service-api';
export * from './apis/sign-in-api';
export * from './apis/tasks-api';
export * from './apis/trials-api';


export * from '../api-models/typescript/axios/models/index.js';
export {
  type Auth,
  type AuthClient,
  type AuthCredential,
  apiKeyHeader,
  apiKeyQuery,
  bearer,
  type LoadedToken,
  refreshingToken,
} from './client/auth.js';
export type { ClientOptions, Logger } from './client/client-options.js';
export * from './client/errors.js';
export { EvalGuard } from './client/evalguard.js';
export type { Fetch } from './client/http.js';
export type {
  CommonRequestOptions,
  RequestOptions,
  ResponseInfo,
} from './client/options.js';
export type { Page, PagedList } from './client/pagination.js';
export type { Alarms } from './client/resources/alarms.js';
export type { AuditEntries } from './client/resources/audit-entries.js';
export type { Benchmarks } from './client/resources/benchmarks.js';
export type { ComparisonParams, Comparisons } from './client/resources/comparisons.js';
export type { ExampleParams, Examples } from './client/resources/examples.js';
export type { Gates } from './client/resources/gates.js';
export type { Guardrails } from './client/resources/guardrails.js';
export type { Keys } from './client/resources/keys.js';
export type { LeaderboardResource } from './client/resources/leaderboard.js';
export type { Metrics } from './client/resources/metrics.js';
export type { ModelCards } from './client/resources/model-cards.js';
export type { Models } from './client/resources/models.js';
export type { Policies } from './client/resources/policies.js';
export type { Registrations } from './client/resources/registrations.js';
export type { Reports } from './client/resources/reports.js';
export type { Samples } from './client/resources/samples.js';
export type { Tasks } from './client/resources/tasks.js';
export type { Tokens } from './client/resources/tokens.js';
export type { Trials } from './client/resources/trials.js';
export { siwe, type Wallet } from './client/siwe.js';
export type { UploadContent, UploadStream } from './client/upload.js';

import { ServiceApiFactory } from '../../api-models/typescript/axios/apis/service-api.js';
import type { Health } from '../../api-models/typescript/axios/models/index.js';
import type { ClientOptions } from './client-options.js';
import type { RequestOptions } from './options.js';
import { Alarms } from './resources/alarms.js';
import { AuditEntries } from './resources/audit-entries.js';
import { Benchmarks } from './resources/benchmarks.js';
import { Comparisons } from './resources/comparisons.js';
import { Examples } from './resources/examples.js';
import { Gates } from './resources/gates.js';
import { Guardrails } from './resources/guardrails.js';
import { Keys } from './resources/keys.js';
import { LeaderboardResource } from './resources/leaderboard.js';
import { Metrics } from './resources/metrics.js';
import { ModelCards } from './resources/model-cards.js';
import { Models } from './resources/models.js';
import { Policies } from './resources/policies.js';
import { Registrations } from './resources/registrations.js';
import { Reports } from './resources/reports.js';
import { Samples } from './resources/samples.js';
import { Tasks } from './resources/tasks.js';
import { Tokens } from './resources/tokens.js';
import { Trials } from './resources/trials.js';
import { Transport } from './transport.js';

/**
 * A client for an EvalGuard server.
 *
 * @example
 * ```ts
 * const eg = new EvalGuard({ baseUrl: 'http://localhost:8080/v1' });
 * const card = await eg.modelCards.get('openai-community/gpt2');
 * ```
 */
export class EvalGuard {
  // `declare` keeps each field's name from appearing twice in a browser bundle.
  /** The base URL of the API. */
  declare readonly baseUrl: string;
  declare readonly modelCards: ModelCards;
  declare readonly reports: Reports;
  declare readonly models: Models;
  declare readonly tasks: Tasks;
  declare readonly metrics: Metrics;
  declare readonly policies: Policies;
  declare readonly guardrails: Guardrails;
  declare readonly benchmarks: Benchmarks;
  declare readonly gates: Gates;
  declare readonly comparisons: Comparisons;
  /** The examples behind a result or a comparison. */
  declare readonly examples: Examples;
  declare readonly registrations: Registrations;
  declare readonly samples: Samples;
  declare readonly keys: Keys;
  declare readonly tokens: Tokens;
  declare readonly trials: Trials;
  declare readonly leaderboard: LeaderboardResource;
  declare readonly alarms: Alarms;
  declare readonly auditEntries: AuditEntries;
  readonly #transport: Transport;
  readonly #api: ReturnType<typeof ServiceApiFactory>;

  constructor(options: ClientOptions = {}) {
    const transport = new Transport(options, this);
    this.#transport = transport;
    this.#api = transport.bind(ServiceApiFactory);
    this.baseUrl = transport.baseUrl;
    this.modelCards = new ModelCards(transport);
    this.reports = new Reports(transport);
    this.models = new Models(transport);
    this.tasks = new Tasks(transport);
    this.metrics = new Metrics(transport);
    this.policies = new Policies(transport);
    this.guardrails = new Guardrails(transport);
    this.benchmarks = new Benchmarks(transport);
    this.gates = new Gates(transport);
    this.comparisons = new Comparisons(transport);
    this.examples = new Examples(transport);
    this.registrations = new Registrations(transport);
    this.samples = new Samples(transport);
    this.keys = new Keys(transport);
    this.tokens = new Tokens(transport);
    this.trials = new Trials(transport);
    this.leaderboard = new LeaderboardResource(transport);
    this.alarms = new Alarms(transport);
    this.auditEntries = new AuditEntries(transport);
  }

  /** Checks that the server is running. */
  health(options?: RequestOptions): Promise<Health> {
    return this.#transport.call(this.#api.getHealth, {}, options);
  }

  /** Checks that the server can reach its database. Throws a `ServerError` if it cannot. */
  ready(options?: RequestOptions): Promise<Health> {
    return this.#transport.call(this.#api.getHealth, { probe: 'ready' }, options);
  }

  /** Returns the OpenAPI document that the server implements. */
  openapi(options?: RequestOptions): Promise<Record<string, unknown>> {
    return this.#transport.call((_, config) => this.#api.getOpenApi(config), {}, options);
  }
}

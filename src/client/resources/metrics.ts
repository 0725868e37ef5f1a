import {
  MetricsApiFactory,
  type MetricsApiListMetricsRequest,
} from '../../../api-models/typescript/axios/apis/metrics-api.js';
import type { Metric, MetricList } from '../../../api-models/typescript/axios/models/index.js';
import type { RequestOptions } from '../options.js';
import type { PagedList } from '../pagination.js';
import { Resource } from './resource.js';

/** Definitions of metrics. */
export class Metrics extends Resource {
  readonly #api = this.transport.bind(MetricsApiFactory);

  /** The metrics, by id. */
  list(params: MetricsApiListMetricsRequest = {}, options?: RequestOptions): PagedList<Metric, MetricList> {
    return this.byOffset(this.#api.listMetrics, (body) => body.metrics, params, options);
  }

  /** One metric. */
  get(id: string, options?: RequestOptions): Promise<Metric> {
    return this.transport.call(this.#api.getMetric, { metric_id: id }, options);
  }

  /** Adds or replaces a metric, and returns it as stored. */
  put(id: string, metric: Metric, options?: RequestOptions): Promise<Metric> {
    return this.transport.call(this.#api.putMetric, { metric_id: id, Metric: metric }, options);
  }

  /** Deletes a metric. A `ConflictError` says why it has to stay. */
  delete(id: string, options?: RequestOptions): Promise<void> {
    return this.transport.callVoid(this.#api.deleteMetric, { metric_id: id }, options);
  }
}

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

  /** Lists metrics, ordered by id. */
  list(params: MetricsApiListMetricsRequest = {}, options?: RequestOptions): PagedList<Metric, MetricList> {
    return this.byOffset(this.#api.listMetrics, (body) => body.metrics, params, options);
  }

  /** Returns a metric. */
  get(id: string, options?: RequestOptions): Promise<Metric> {
    return this.transport.call(this.#api.getMetric, { metric_id: id }, options);
  }

  /** Creates or replaces a metric, and returns the stored record. */
  put(id: string, metric: Metric, options?: RequestOptions): Promise<Metric> {
    return this.transport.call(this.#api.putMetric, { metric_id: id, Metric: metric }, options);
  }

  /** Deletes a metric. Throws a `ConflictError` with the reason if it cannot be deleted. */
  delete(id: string, options?: RequestOptions): Promise<void> {
    return this.transport.callVoid(this.#api.deleteMetric, { metric_id: id }, options);
  }
}

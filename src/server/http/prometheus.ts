import { collectDefaultMetrics, Histogram, Registry } from 'prom-client';
import type { RequestRecord } from '../options';

/** Creates the Prometheus metrics for one server. */
export function createMetrics() {
  const registry = new Registry();
  const durations = new Histogram({
    name: 'evalguard_request_duration_seconds',
    help: 'How long requests took, by route and status.',
    labelNames: ['route', 'status'],
    registers: [registry],
  });
  let hasProcessMetrics = false;
  return {
    observe: ({ route, status, duration_ms }: RequestRecord) =>
      durations.observe({ route, status }, duration_ms / 1000),
    async response(): Promise<Response> {
      // The default metrics run timers, so start them only on the first scrape.
      if (!hasProcessMetrics) collectDefaultMetrics({ register: registry });
      hasProcessMetrics = true;
      return new Response(await registry.metrics(), { headers: { 'Content-Type': registry.contentType } });
    },
  };
}

import type { Catalog } from '../catalog/load';
import type { EvalGuard } from '../client/evalguard';
import { startServer } from '../server/server';
import { LocalEvalGuard } from './client';

export type Rules = Omit<Catalog, 'reports'>;

/** All that a server holds but its reports. */
export async function fetchRules(eg: EvalGuard): Promise<Rules> {
  const page = { limit: 100 };
  const [model, metrics, task, guardrail, policy, benchmarks] = await Promise.all([
    eg.models.list(page).toArray(),
    eg.metrics.list(page).toArray(),
    eg.tasks.list(page).toArray(),
    eg.guardrails.list(page).toArray(),
    eg.policies.list(page).toArray(),
    eg.benchmarks.list({ page_size: page.limit }).toArray(),
  ]);
  // A guess must not outrank the direction that a file states.
  const metric = metrics.filter(({ direction_guessed }) => !direction_guessed);
  return { definitions: { model, metric, task, guardrail, policy }, benchmarks };
}

/** A store in memory with these rules, in which only these reports and what is added count. */
export async function openScratch(
  rules: Rules | undefined,
  reports: Catalog['reports'] = [],
): Promise<LocalEvalGuard> {
  return new LocalEvalGuard(await startServer(rules && { ...rules, reports }));
}

import type { BenchmarkSpec, Policy, TaskMetric } from '../../api-models/typescript/axios/models';
import { RequestError } from '../shared/errors';
import { didYouMean, quote } from '../shared/text';
import type { DefinitionSource } from './source';

/** The requested policy, else the one named `default`, else none. */
export async function choosePolicy(
  source: DefinitionSource,
  id: string | undefined,
): Promise<Policy | undefined> {
  const [policy] = await source.definitions('policy', [id ?? 'default']);
  if (policy || id === undefined) return policy;
  const ids = (await source.definitions('policy')).map((known) => known.id);
  const hint =
    didYouMean(id, ids) || (ids.length ? ` The policies are ${ids.join(', ')}.` : ' None is defined yet.');
  throw new RequestError('unknown_policy', `There is no policy ${quote(id)}.${hint}`);
}

/** A benchmark spec that is not archived. */
export async function getActiveSpec(source: DefinitionSource, id: string): Promise<BenchmarkSpec> {
  const spec = await source.getBenchmarkSpec(id);
  if (spec.is_active) return spec;
  throw new RequestError(
    'spec_archived',
    `The benchmark spec ${quote(id)} is archived. Set its is_active to true, or choose another spec.`,
  );
}

/** The definitions of the metrics that these results use. */
export const metricDefinitions = (
  source: Pick<DefinitionSource, 'definitions'>,
  results: readonly TaskMetric[],
) =>
  source.definitions(
    'metric',
    results.map(({ metric }) => metric),
  );

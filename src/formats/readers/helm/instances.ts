import type { Sample } from '../../../../api-models/typescript/axios/models';
import { resultKey } from '../../../core/results';
import { FormatError } from '../../../parsing/error';
import { groupBy } from '../../../shared/collections';
import { toId } from '../../../shared/text';
import { asArray, asLabel, asNumber, asString, valueAt } from '../../../shared/values';
import { createExampleKeys, scoreAttempts } from '../../example-scores';
import type { Reading } from '../../format';

type Scored = Pick<Reading, 'results' | 'warnings' | 'samples'>;

export const splitLabel = (stat: unknown) =>
  ['split', 'sub_split'].flatMap((part) => asString(valueAt(stat, 'name', part)) ?? []).join(':');

/** Each unperturbed score in `per_instance_stats.json`, which has an entry for each instance and training trial. */
const listScores = (instances: unknown) =>
  asArray(instances).flatMap((instance) => {
    const id = asLabel(valueAt(instance, 'instance_id'));
    if (id === undefined || valueAt(instance, 'perturbation')) return [];
    return asArray(valueAt(instance, 'stats')).flatMap((stat) => {
      const value = asNumber(valueAt(stat, 'mean'));
      if (value === undefined || valueAt(stat, 'name', 'perturbation')) return [];
      const metric = toId(asString(valueAt(stat, 'name', 'name')) ?? '');
      return { key: resultKey({ task: '', metric, filter: toId(splitLabel(stat)) }), id, value };
    });
  });

function withInstances({ results, warnings }: Scored, instances: unknown): Scored {
  const byResult = groupBy(listScores(instances), ({ key }) => key);
  const samples: Sample[][] = [];
  const completed = results.map((result) => {
    const keyOf = createExampleKeys();
    const own = byResult.get(resultKey({ ...result, task: '' })) ?? [];
    const scored = scoreAttempts(
      result,
      own.map(({ id, value }) => ({ ...keyOf({ id }), value })),
    );
    // Some stats are not the mean of their instances, which then say nothing about the uncertainty.
    if (!scored.result || Math.abs(scored.result.value - result.value) > 1e-6) return result;
    samples.push(scored.samples);
    return { ...result, stderr: scored.result.stderr, n: scored.result.n };
  });
  if (samples.length) return { results: completed, warnings, samples: samples.flat() };
  const warning =
    'Skipped per_instance_stats.json because it matches no score in stats.json. Copy the HELM run again.';
  return { results, warnings: [...warnings, warning] };
}

/** Adds per-example scores and standard errors. A run is still valid if its file of instances is not. */
export function addInstanceScores({ results, warnings }: Scored, open: () => unknown): Scored {
  try {
    const instances = open();
    return instances === undefined ? { results, warnings } : withInstances({ results, warnings }, instances);
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    return { results, warnings: [...warnings, `Skipped per_instance_stats.json: ${error.reason}`] };
  }
}

import { isDeepStrictEqual } from 'node:util';
import type { Report } from '../../../api-models/typescript/axios/models';
import type { EvalGuard } from '../../client/evalguard';
import type { Definitions } from '../../core/definitions';
import { deriveTask, isBareGuess } from '../../core/derive';
import { namesOf } from '../../core/model-name';
import type { RuleKind, Source } from '../source';
import { filterByIds, queriesOverReports } from './queries';
import { fetchSampleTexts } from './remote-texts';

const LARGEST_PAGE = { limit: 100 };

function memoise<Value>(load: (key: string) => Value): (key?: string) => Value {
  const cache = new Map<string, Value>();
  return (key = '') => {
    const value = cache.get(key) ?? load(key);
    cache.set(key, value);
    return value;
  };
}

/** Reads a server through the SDK. It caches what it has read, so use a new one for each command. */
export function remoteSource(eg: EvalGuard): Source {
  // The API also lists the tasks and metrics that it derived from reports, without marking them. Those that hold no
  // information are dropped, so that a guessed direction cannot override one that a result file states.
  const definitions: { [K in RuleKind]: () => Promise<Definitions[K][]> } = {
    task: memoise(async () =>
      (await eg.tasks.list(LARGEST_PAGE).toArray()).filter(
        (task) => !isDeepStrictEqual(task, deriveTask(task.id)),
      ),
    ),
    metric: memoise(async () =>
      (await eg.metrics.list(LARGEST_PAGE).toArray()).filter((metric) => !isBareGuess(metric)),
    ),
    guardrail: memoise(() => eg.guardrails.list(LARGEST_PAGE).toArray()),
    policy: memoise(() => eg.policies.list(LARGEST_PAGE).toArray()),
  };
  const models = memoise(() => eg.models.list(LARGEST_PAGE).toArray());
  const getReport = memoise((id) => eg.reports.get(id));

  async function reportsOf(model_name: string): Promise<Report[]> {
    const reports: Report[] = [];
    for await (const { id } of eg.reports.list({ model_name, ...LARGEST_PAGE }))
      reports.push(await getReport(id));
    return reports;
  }

  return {
    ...queriesOverReports(models, reportsOf),
    definitions: async (kind, ids) => filterByIds(await definitions[kind](), ids),
    getBenchmarkSpec: (id) => eg.benchmarks.get(id),
    getReport,
    trials: memoise((report_id) => eg.trials.list({ report_id, ...LARGEST_PAGE }).toArray()),
    mentionedIds: async (kind) =>
      (await (kind === 'task' ? eg.tasks : eg.metrics).list(LARGEST_PAGE).toArray()).map(({ id }) => id),

    lookupModels: async (name) =>
      (await models())
        .filter((model) => namesOf(model).includes(name.toLowerCase()))
        .map((model) => ({ model, isDefined: true })),

    async listReports({ model_id, ...filters }, page) {
      const { items, total = items.length } = await eg.reports.list({
        ...filters,
        model_name: model_id,
        ...page,
      });
      return { items, total };
    },

    hasSamples: async (report_id) => (await eg.samples.list({ report_id, limit: 1 })).body.samples.length > 0,
    samples: async ({ report, task, metric, filter }) =>
      (await eg.samples.list({ report_id: report.id, task, metric, ...LARGEST_PAGE }).toArray()).filter(
        (sample) => sample.filter === filter,
      ),
    sampleTexts: (result, exampleIds) => fetchSampleTexts(eg, result, exampleIds),
  };
}

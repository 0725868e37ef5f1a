import { quote } from '../../shared/text';
import { asFields, asLabel, asList, asWhole, at } from '../../shared/values';
import type { Format, Reading } from '../format';
import { noModelIndexError } from '../other-kinds';
import { collectResults, type RawScore } from '../scores';

const datasetType = (entry: unknown) => asLabel(at(entry, 'dataset', 'type'));

const describeArguments = (args: unknown) =>
  asLabel(args) ??
  Object.entries(asFields(args) ?? {})
    .map(([name, value]) => `${name}=${asLabel(value) ?? JSON.stringify(value)}`)
    .join(' ');

function parseIndexEntry(entry: unknown): RawScore[] {
  const dataset = at(entry, 'dataset');
  const config = asLabel(at(dataset, 'config'));
  const taskInfo = {
    dataset_path: datasetType(entry),
    dataset_name: config,
    n_shot: asWhole(at(dataset, 'args', 'num_few_shot')),
  };
  return asList(at(entry, 'metrics')).map((metric) => ({
    task: [datasetType(entry), config === 'default' ? undefined : config].filter(Boolean).join(':'),
    metric: asLabel(at(metric, 'type')) ?? asLabel(at(metric, 'name')) ?? 'score',
    filter: asLabel(at(metric, 'config')),
    value: at(metric, 'value'),
    qualifiers: [
      asLabel(at(dataset, 'split')),
      describeArguments(at(dataset, 'args')),
      describeArguments(at(metric, 'args')),
      ...[at(dataset, 'name'), at(metric, 'name'), at(entry, 'task', 'type')].map(asLabel),
    ],
    taskInfo,
  }));
}

function read(document: unknown): Reading {
  const models = [at(document, 'model-index')].flat().filter((model) => asList(at(model, 'results')).length);
  // Training scripts add an index with no results to every model card.
  if (models.length === 0) throw noModelIndexError();
  const modelName = (model: unknown) => asLabel(at(model, 'name'));
  const model = modelName(models[0]);
  const others = models.filter((other) => modelName(other) !== model);
  const entries = models.flatMap((other) => (modelName(other) === model ? asList(at(other, 'results')) : []));
  const named = entries.filter(datasetType);
  const collected = collectResults(named.flatMap(parseIndexEntry));
  if (named.length < entries.length) {
    collected.warnings.push(
      `Skipped ${entries.length - named.length} of ${entries.length} entries that have no dataset.type, which is needed to identify the task.`,
    );
  }
  if (others.length) {
    collected.warnings.push(
      `Skipped the results of ${quote(others.map(modelName).join(', '))} because a report covers only one model.`,
    );
  }
  return { model, context: { model_name: model }, ...collected };
}

/** The `model-index` in the front matter of a Hugging Face model card. */
export const hfModelIndex: Format = {
  type: 'hf-model-index',
  matches: (document) => at(document, 'model-index') !== undefined,
  trim: (document) => ({ 'model-index': at(document, 'model-index') }),
  read,
};

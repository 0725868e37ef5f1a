import { quote } from '../../shared/text';
import { asArray, asLabel, asNonNegativeInteger, asObject, valueAt } from '../../shared/values';
import type { Format, Reading } from '../format';
import { noModelIndexError } from '../other-kinds';
import { collectResults, type RawScore } from '../scores';

const datasetType = (entry: unknown) => asLabel(valueAt(entry, 'dataset', 'type'));

const describeArguments = (args: unknown) =>
  asLabel(args) ??
  Object.entries(asObject(args) ?? {})
    .map(([name, value]) => `${name}=${asLabel(value) ?? JSON.stringify(value)}`)
    .join(' ');

function parseIndexEntry(entry: unknown): RawScore[] {
  const dataset = valueAt(entry, 'dataset');
  const config = asLabel(valueAt(dataset, 'config'));
  const taskInfo = {
    dataset_path: datasetType(entry),
    dataset_name: config,
    n_shot: asNonNegativeInteger(valueAt(dataset, 'args', 'num_few_shot')),
  };
  return asArray(valueAt(entry, 'metrics')).map((metric) => ({
    task: [datasetType(entry), config === 'default' ? undefined : config].filter(Boolean).join(':'),
    metric: asLabel(valueAt(metric, 'type')) ?? asLabel(valueAt(metric, 'name')) ?? 'score',
    filter: asLabel(valueAt(metric, 'config')),
    value: valueAt(metric, 'value'),
    qualifiers: [
      asLabel(valueAt(dataset, 'split')),
      describeArguments(valueAt(dataset, 'args')),
      describeArguments(valueAt(metric, 'args')),
      ...[valueAt(dataset, 'name'), valueAt(metric, 'name'), valueAt(entry, 'task', 'type')].map(asLabel),
    ],
    taskInfo,
  }));
}

function read(document: unknown): Reading {
  const models = [valueAt(document, 'model-index')]
    .flat()
    .filter((model) => asArray(valueAt(model, 'results')).length);
  // Training scripts add an index with no results to every model card.
  if (models.length === 0) throw noModelIndexError();
  const modelName = (model: unknown) => asLabel(valueAt(model, 'name'));
  const model = modelName(models[0]);
  const others = models.filter((other) => modelName(other) !== model);
  const entries = models.flatMap((other) =>
    modelName(other) === model ? asArray(valueAt(other, 'results')) : [],
  );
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
  matches: (document) => valueAt(document, 'model-index') !== undefined,
  trim: (document) => ({ 'model-index': valueAt(document, 'model-index') }),
  read,
};

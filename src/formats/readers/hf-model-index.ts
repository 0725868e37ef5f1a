import { Direction } from '../../../api-models/typescript/axios/models';
import { taskOfHubDataset } from '../../core/hub-dataset';
import { quote } from '../../shared/text';
import { asArray, asDecimal, asLabel, asNonNegativeInteger, asObject, valueAt } from '../../shared/values';
import type { Format, Reading } from '../format';
import { noModelIndexError } from '../other-kinds';
import { collectResults, describeArguments, type RawScore, toFilter, withoutSpread } from '../scores';
import { compactSettings, toSetup } from '../setup';

const datasetType = (entry: unknown) => asLabel(valueAt(entry, 'dataset', 'type'));

/** The facts that `card --format hf` writes for a score. */
function readCardFacts(metric: unknown) {
  const facts = valueAt(metric, 'args', 'evalguard');
  return {
    stderr: asDecimal(valueAt(facts, 'stderr')),
    n: asNonNegativeInteger(valueAt(facts, 'n')),
    direction: Object.values(Direction).find((direction) => direction === valueAt(facts, 'direction')),
    partial: /[( ]partial run\)$/.test(asLabel(valueAt(metric, 'name')) ?? ''),
  };
}

function parseIndexEntry(entry: unknown): RawScore[] {
  const dataset = valueAt(entry, 'dataset');
  const [config, split] = ['config', 'split'].map((field) => asLabel(valueAt(dataset, field)));
  const taskInfo = {
    dataset_path: datasetType(entry),
    dataset_name: config,
    n_shot: asNonNegativeInteger(valueAt(dataset, 'args', 'num_few_shot')),
  };
  return asArray(valueAt(entry, 'metrics')).map((metric) => {
    const { evalguard, ...parameters } = asObject(valueAt(metric, 'args')) ?? {};
    return {
      task: taskOfHubDataset(datasetType(entry) ?? '', config),
      metric: asLabel(valueAt(metric, 'type')) ?? asLabel(valueAt(metric, 'name')) ?? 'score',
      filter: toFilter(asLabel(valueAt(metric, 'config')), split),
      value: withoutSpread(valueAt(metric, 'value')),
      ...readCardFacts(metric),
      setup: toSetup({
        n_shot: taskInfo.n_shot ?? asNonNegativeInteger(parameters.num_few_shot),
        dataset_version: asLabel(valueAt(dataset, 'revision')),
        metric_parameters: compactSettings(parameters) || undefined,
      }),
      qualifiers: [
        describeArguments(valueAt(dataset, 'args')),
        describeArguments(asLabel(valueAt(metric, 'args')) ?? parameters),
        ...[valueAt(dataset, 'name'), valueAt(metric, 'name'), valueAt(entry, 'task', 'type')].map(asLabel),
      ],
      taskInfo,
    };
  });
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

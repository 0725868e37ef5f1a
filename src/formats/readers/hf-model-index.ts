import { quote } from '../../shared/text';
import { asFields, asLabel, asList, asWhole, at } from '../../shared/values';
import type { Format, Reading } from '../format';
import { noModelIndex } from '../other-kinds';
import { collect, type Score } from '../scores';

const datasetOf = (entry: unknown) => asLabel(at(entry, 'dataset', 'type'));

const describeArguments = (args: unknown) =>
  asLabel(args) ??
  Object.entries(asFields(args) ?? {})
    .map(([name, value]) => `${name}=${asLabel(value) ?? JSON.stringify(value)}`)
    .join(' ');

function scoresOf(entry: unknown): Score[] {
  const dataset = at(entry, 'dataset');
  const config = asLabel(at(dataset, 'config'));
  const about = {
    dataset_path: datasetOf(entry),
    dataset_name: config,
    n_shot: asWhole(at(dataset, 'args', 'num_few_shot')),
  };
  return asList(at(entry, 'metrics')).map((metric) => ({
    task: [datasetOf(entry), config === 'default' ? undefined : config].filter(Boolean).join(':'),
    metric: asLabel(at(metric, 'type')) ?? asLabel(at(metric, 'name')) ?? 'score',
    filter: asLabel(at(metric, 'config')),
    value: at(metric, 'value'),
    traits: [
      asLabel(at(dataset, 'split')),
      describeArguments(at(dataset, 'args')),
      describeArguments(at(metric, 'args')),
      ...[at(dataset, 'name'), at(metric, 'name'), at(entry, 'task', 'type')].map(asLabel),
    ],
    about,
  }));
}

function read(document: unknown): Reading {
  const models = [at(document, 'model-index')].flat().filter((model) => asList(at(model, 'results')).length);
  // Training scripts write an index with no results into every card.
  if (models.length === 0) throw noModelIndex();
  const nameOf = (model: unknown) => asLabel(at(model, 'name'));
  const model = nameOf(models[0]);
  const others = models.filter((other) => nameOf(other) !== model);
  const entries = models.flatMap((other) => (nameOf(other) === model ? asList(at(other, 'results')) : []));
  const named = entries.filter(datasetOf);
  const collected = collect(named.flatMap(scoresOf));
  if (named.length < entries.length) {
    collected.warnings.push(
      `Left out ${entries.length - named.length} of ${entries.length} entries for lack of a dataset.type, which names the task.`,
    );
  }
  if (others.length) {
    collected.warnings.push(
      `Left out the results of ${quote(others.map(nameOf).join(', '))}: a report is about one model.`,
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

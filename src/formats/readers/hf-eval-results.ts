import { asArray, asLabel, asString, valueAt } from '../../shared/values';
import type { Format, Reading } from '../format';
import { collectResults, type RawScore, toFilter, withoutSpread } from '../scores';
import { toSetup } from '../setup';

function parseHfEntry(entry: unknown): RawScore {
  const dataset = asString(valueAt(entry, 'dataset', 'id'));
  const part = asLabel(valueAt(entry, 'dataset', 'task_id'));
  const filter = toFilter(asLabel(valueAt(entry, 'notes')));
  return {
    task: dataset ? [dataset, part === 'default' ? undefined : part].filter(Boolean).join(':') : '',
    metric: 'score',
    filter,
    value: withoutSpread(valueAt(entry, 'value')),
    setup: toSetup({
      filter: filter ? undefined : 'none',
      dataset_version: asLabel(valueAt(entry, 'dataset', 'revision')),
    }),
    qualifiers: [valueAt(entry, 'date'), valueAt(entry, 'source', 'name')].map(asLabel),
    taskInfo: { dataset_path: dataset, dataset_name: part },
  };
}

function read(document: unknown): Reading {
  const entries = asArray(document);
  const dates = entries.map((entry) => valueAt(entry, 'date'));
  return collectResults(entries.map(parseHfEntry), { dates });
}

/** A file in a Hugging Face model's `.eval_results` folder. The file includes no model or metric name. */
export const hfEvalResults: Format = {
  type: 'hf-eval-results',
  matches: (document) => asArray(document).some((entry) => valueAt(entry, 'dataset', 'id') !== undefined),
  read,
};

import { asLabel, asList, asText, at } from '../../shared/values';
import type { Format, Reading } from '../format';
import { collectResults, type RawScore } from '../scores';

function parseHfEntry(entry: unknown): RawScore {
  const dataset = asText(at(entry, 'dataset', 'id'));
  const part = asLabel(at(entry, 'dataset', 'task_id'));
  return {
    task: dataset ? [dataset, part === 'default' ? undefined : part].filter(Boolean).join(':') : '',
    metric: 'score',
    value: at(entry, 'value'),
    qualifiers: [at(entry, 'notes'), at(entry, 'date'), at(entry, 'source', 'name')].map(asLabel),
    taskInfo: { dataset_path: dataset, dataset_name: part },
  };
}

function read(document: unknown): Reading {
  const entries = asList(document);
  const dates = entries.map((entry) => at(entry, 'date'));
  return collectResults(entries.map(parseHfEntry), { dates });
}

/** A file in a Hugging Face model's `.eval_results` folder. The file includes no model or metric name. */
export const hfEvalResults: Format = {
  type: 'hf-eval-results',
  matches: (document) => asList(document).some((entry) => at(entry, 'dataset', 'id') !== undefined),
  read,
};

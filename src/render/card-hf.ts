import type { MetricResult, ModelCard, TaskResult } from '../../api-models/typescript/axios/models';
import { cardMarkdown } from './card-markdown';
import { escapeMarkdown } from './markdown';
import { unicodeEscape } from './terminal';

// The front matter is parsed as YAML 1.1, where an unquoted `no` is false and `1e-7` is a string.
const yamlString = (value: string) =>
  JSON.stringify(value).replace(
    /[\u007f-\u009f\u2028\u2029\ufeff\ufffe\uffff\p{Bidi_Control}]/gu,
    unicodeEscape,
  );
const yamlNumber = (value: number) => String(value).replace(/^(-?\d)e/, '$1.0e');

const yamlListItem = (lines: string[]) => lines.map((line, index) => `${index ? ' ' : '-'} ${line}`);
const yamlBlock = (key: string, lines: string[]) => [`${key}:`, ...lines.map((line) => `  ${line}`)];

function metricEntry({ metric, filter, value, partial }: MetricResult): string[] {
  // The Hub shows only a name and a value, so the filter and the partial flag go in the name.
  const notes = [filter, partial && 'partial run'].filter(Boolean).join(', ');
  return yamlListItem([
    `type: ${yamlString(metric.id)}`,
    `name: ${yamlString(notes ? `${metric.name} (${notes})` : metric.name)}`,
    ...(filter === undefined ? [] : [`config: ${yamlString(filter)}`]),
    `value: ${yamlNumber(value)}`,
  ]);
}

function resultEntry({ task, metrics }: TaskResult): string[] {
  // `dataset.type` must look like a repository id. If the task id does not, the original goes in `config`.
  const type = /^([\w-]+\/)?[\w.-]+$/.test(task.id) ? task.id : task.id.replace(/[^\w.-]/g, '_');
  return yamlListItem([
    ...yamlBlock('task', ['type: text-generation']),
    ...yamlBlock('dataset', [
      `type: ${yamlString(type)}`,
      `name: ${yamlString(task.name)}`,
      ...(type === task.id ? [] : [`config: ${yamlString(task.id)}`]),
    ]),
    ...yamlBlock('metrics', metrics.flatMap(metricEntry)),
  ]);
}

/**
 * Renders a Hugging Face model card: the scores as `model-index` front matter, followed by the Markdown card.
 */
export function cardHuggingFace(card: ModelCard): string {
  const results = Object.values(card.tasks).flatMap(resultEntry);
  const model = [
    `name: ${yamlString(card.model.id)}`,
    ...(results.length ? yamlBlock('results', results) : ['results: []']),
  ];
  return [
    ['---', ...yamlBlock('model-index', yamlListItem(model)), '---'].join('\n'),
    `# ${escapeMarkdown(card.model.name)}`,
    cardMarkdown(card),
  ].join('\n\n');
}

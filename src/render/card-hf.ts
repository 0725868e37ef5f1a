import type { MetricResult, ModelCard, TaskResult } from '../../api-models/typescript/axios/models';
import { cardMarkdown } from './card-markdown';
import { escapeMarkdown } from './markdown';
import { spellOut } from './terminal';

// The front matter is read as YAML 1.1, where a bare `no` is false and `1e-7` is text.
const text = (value: string) =>
  JSON.stringify(value).replace(/[\u007f-\u009f\u2028\u2029\ufeff\ufffe\uffff\p{Bidi_Control}]/gu, spellOut);
const number = (value: number) => String(value).replace(/^(-?\d)e/, '$1.0e');

const item = (lines: string[]) => lines.map((line, index) => `${index ? ' ' : '-'} ${line}`);
const under = (key: string, lines: string[]) => [`${key}:`, ...lines.map((line) => `  ${line}`)];

function metricEntry({ metric, filter, value, partial }: MetricResult): string[] {
  // The Hub shows only a name and a value, so the name carries what qualifies the value.
  const notes = [filter, partial && 'partial run'].filter(Boolean).join(', ');
  return item([
    `type: ${text(metric.id)}`,
    `name: ${text(notes ? `${metric.name} (${notes})` : metric.name)}`,
    ...(filter === undefined ? [] : [`config: ${text(filter)}`]),
    `value: ${number(value)}`,
  ]);
}

function resultEntry({ task, metrics }: TaskResult): string[] {
  // `dataset.type` has the form of a repository's id. A task's id that does not is kept in `config`.
  const type = /^([\w-]+\/)?[\w.-]+$/.test(task.id) ? task.id : task.id.replace(/[^\w.-]/g, '_');
  return item([
    ...under('task', ['type: text-generation']),
    ...under('dataset', [
      `type: ${text(type)}`,
      `name: ${text(task.name)}`,
      ...(type === task.id ? [] : [`config: ${text(task.id)}`]),
    ]),
    ...under('metrics', metrics.flatMap(metricEntry)),
  ]);
}

/** A Hugging Face model card: the scores as `model-index` front matter, over the card in Markdown. */
export function cardHuggingFace(card: ModelCard): string {
  const results = Object.values(card.tasks).flatMap(resultEntry);
  const model = [
    `name: ${text(card.model.id)}`,
    ...(results.length ? under('results', results) : ['results: []']),
  ];
  return [
    ['---', ...under('model-index', item(model)), '---'].join('\n'),
    `# ${escapeMarkdown(card.model.name)}`,
    cardMarkdown(card),
  ].join('\n\n');
}

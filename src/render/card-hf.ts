import type { MetricResult, ModelCard, TaskResult } from '../../api-models/typescript/axios/models';
import { hubDatasetOfTask } from '../core/hub-dataset';
import { groupBy } from '../shared/collections';
import { cardMarkdown } from './card-markdown';
import { escapeMarkdown } from './markdown';
import { calibrationMark } from './result-marks';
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

/** The filter, if it is the name of a split. */
const splitOf = ({ filter }: MetricResult) => filter?.match(/^(?:test|val|valid|validation|dev|train)$/)?.[0];

function metricEntry(result: MetricResult): string[] {
  const { metric, filter, value, stderr, n, partial, calibration } = result;
  // The Hub shows only a name and a value, so the filter and the marks go in the name.
  const notes = [filter, partial && 'partial run', calibration && calibrationMark(calibration)]
    .filter(Boolean)
    .join(', ');
  const facts = [
    ...(stderr === undefined ? [] : [`stderr: ${yamlNumber(stderr)}`]),
    ...(n === undefined ? [] : [`n: ${n}`]),
    ...(metric.direction_guessed ? [] : [`direction: ${yamlString(metric.direction)}`]),
  ];
  return yamlListItem([
    `type: ${yamlString(metric.id)}`,
    `name: ${yamlString(notes ? `${metric.name} (${notes})` : metric.name)}`,
    ...(filter === undefined || splitOf(result) ? [] : [`config: ${yamlString(filter)}`]),
    `value: ${yamlNumber(value)}`,
    ...(facts.length ? yamlBlock('args', yamlBlock('evalguard', facts)) : []),
  ]);
}

function resultEntries({ task, metrics }: TaskResult): string[] {
  const { type, config } = hubDatasetOfTask(task.id);
  return [...groupBy(metrics, splitOf)].flatMap(([split, results]) =>
    yamlListItem([
      ...yamlBlock('task', ['type: text-generation']),
      ...yamlBlock('dataset', [
        `type: ${yamlString(type)}`,
        `name: ${yamlString(task.name)}`,
        ...(config === undefined ? [] : [`config: ${yamlString(config)}`]),
        ...(split === undefined ? [] : [`split: ${yamlString(split)}`]),
      ]),
      ...yamlBlock('metrics', results.flatMap(metricEntry)),
    ]),
  );
}

/**
 * Renders a Hugging Face model card: the scores as `model-index` front matter, followed by the Markdown card.
 */
export function cardHuggingFace(card: ModelCard): string {
  const results = Object.values(card.tasks).flatMap(resultEntries);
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

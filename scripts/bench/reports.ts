import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const folder = 'examples/catalog/reports/openai-community/gpt2/lm-eval';

/** Reads a file from the real GPT-2 run in the example catalog. */
export const exampleText = (prefix: 'results' | 'samples') =>
  readFileSync(join(folder, readdirSync(folder).find((name) => name.startsWith(prefix)) ?? ''), 'utf8');

const results = exampleText('results');

const runDate = (index: number) => new Date(Date.UTC(2025, 0, 1, 0, index));

/** Returns the run's results file, dated `index` minutes after the start of 2025. */
export const realReport = (index: number) =>
  results.replace(/"date": [\d.]+/, `"date": ${runDate(index).getTime() / 1000}`);

/** Returns the timestamp that lm-eval would put in that file's name. */
export const fileTimestamp = (index: number) =>
  runDate(index).toISOString().replaceAll(':', '-').replace('Z', '000');

/** Returns a report with one result for each of `length` tasks. `shift` varies the values. */
export const manyResults = (model_name: string, shift: number, length = 20_000) =>
  JSON.stringify({
    namespace: 'acme',
    model_name,
    results: Array.from({ length }, (_, index) => ({
      task: `task_${index}`,
      metric: 'acc',
      value: 0.5 + ((index * shift) % 100) / 1000,
      stderr: 0.015,
      n: 1000,
    })),
  });

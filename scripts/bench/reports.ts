import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const folder = 'examples/catalog/reports/openai-community/gpt2/lm-eval';

/** The text of a file of the example catalog's real GPT-2 run. */
export const exampleText = (prefix: 'results' | 'samples') =>
  readFileSync(join(folder, readdirSync(folder).find((name) => name.startsWith(prefix)) ?? ''), 'utf8');

const results = exampleText('results');

const dateOf = (index: number) => new Date(Date.UTC(2025, 0, 1, 0, index));

/** That run's results file, as if it had been run `index` minutes into 2025. */
export const realReport = (index: number) =>
  results.replace(/"date": [\d.]+/, `"date": ${dateOf(index).getTime() / 1000}`);

/** The time that the harness would put in that file's name. */
export const stampOf = (index: number) =>
  dateOf(index).toISOString().replaceAll(':', '-').replace('Z', '000');

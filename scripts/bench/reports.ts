import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const folder = 'examples/catalog/reports/openai-community/gpt2/lm-eval';

/** The text of a file of the example catalog's real GPT-2 run. */
export const exampleText = (prefix: 'results' | 'samples') =>
  readFileSync(join(folder, readdirSync(folder).find((name) => name.startsWith(prefix)) ?? ''), 'utf8');

const results = exampleText('results');

/** That run's results file, as if it had been run `index` minutes into 2025. */
export const realReport = (index: number) =>
  results.replace(/"date": [\d.]+/, `"date": ${1735689600 + index * 60}`);

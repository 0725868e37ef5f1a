import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { cli, createTempFolder, environment } from './built';
import { interleaved, type Row, timed } from './measure';

const corpus = resolve('../shared/corpus');
const hasCorpus = existsSync(corpus);
const catalog = hasCorpus ? `${corpus}/catalog` : resolve('examples/catalog');
const results = hasCorpus
  ? `${corpus}/lm-eval/gsm8k-two-filters.json`
  : `${catalog}/reports/google/flan-t5-small`;

/** A lower bound for each command: the cost of its libraries without any EvalGuard code. */
const LOWER_BOUNDS = {
  validate: `
    const { readdirSync, readFileSync } = require('node:fs');
    const yaml = require('yaml');
    for (const name of readdirSync(process.argv[1], { recursive: true })) {
      const text = () => readFileSync(process.argv[1] + '/' + name, 'utf8');
      if (name.endsWith('.yaml')) yaml.parse(text());
      else if (name.endsWith('.json')) JSON.parse(text().replace(/\\b(NaN|Infinity)\\b/g, '0'));
    }`,
  card: `import('axios').then(() => new (require('libsql'))(':memory:'))`,
};

/** Times a whole process. A failing process aborts the benchmark. */
const node = (argv: string[], cwd: string) => () =>
  timed(() => execFileSync(process.execPath, argv, { cwd, env: environment, stdio: 'pipe' }));

async function row(name: string, args: string[], limit: number, lowerBoundScript: string): Promise<Row> {
  const bare = node(['-e', '0'], '.');
  const ratio = await interleaved(node([cli, ...args], createTempFolder()), bare, { rounds: 21 });
  const lowerBound = await interleaved(node(['-e', lowerBoundScript, catalog], '.'), bare, { rounds: 21 });
  const where = hasCorpus ? '' : ', on examples/catalog because the corpus is missing';
  return {
    name,
    baseline: 'node -e 0',
    target: `at most ${limit}×`,
    isMet: ratio.median <= limit,
    ...ratio,
    detail: `${ratio.detail}${where}; its libraries alone take ${lowerBound.median.toFixed(1)}×`,
  };
}

export async function* rows(): AsyncGenerator<Row> {
  yield await row('config validate', ['config', 'validate', '-r', catalog], 3, LOWER_BOUNDS.validate);
  yield await row('card FILE, cold', ['card', results], 4.5, LOWER_BOUNDS.card);
}

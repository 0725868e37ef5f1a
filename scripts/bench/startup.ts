import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { cli, environment, scratchFolder } from './built';
import { interleaved, type Row, timed } from './measure';

const corpus = resolve('../shared/corpus');
const hasCorpus = existsSync(corpus);
const catalog = hasCorpus ? `${corpus}/catalog` : resolve('examples/catalog');
const results = hasCorpus
  ? `${corpus}/lm-eval/gsm8k-two-filters.json`
  : `${catalog}/reports/google/flan-t5-small`;

/** What each command's libraries cost with none of our code: no start can be quicker. */
const FLOORS = {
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

/** Times a whole process. One that fails ends the benchmark. */
const node = (argv: string[], cwd: string) => () =>
  timed(() => execFileSync(process.execPath, argv, { cwd, env: environment, stdio: 'pipe' }));

async function row(name: string, args: string[], limit: number, floor: string): Promise<Row> {
  const bare = node(['-e', '0'], '.');
  const ratio = await interleaved(node([cli, ...args], scratchFolder()), bare, { rounds: 21 });
  const least = await interleaved(node(['-e', floor, catalog], '.'), bare, { rounds: 21 });
  const where = hasCorpus ? '' : ', on examples/catalog as the corpus is absent';
  return {
    name,
    baseline: 'node -e 0',
    target: `at most ${limit}×`,
    isMet: ratio.median <= limit,
    ...ratio,
    detail: `${ratio.detail}${where}; its libraries alone take ${least.median.toFixed(1)}×`,
  };
}

export async function* rows(): AsyncGenerator<Row> {
  yield await row('config validate', ['config', 'validate', '-r', catalog], 3, FLOORS.validate);
  yield await row('card FILE, cold', ['card', results], 4.5, FLOORS.card);
}

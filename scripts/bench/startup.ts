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

/** Times a whole process, in an empty folder. One that fails ends the benchmark. */
async function row(name: string, args: string[], limit: number): Promise<Row> {
  const options = { cwd: scratchFolder(), env: environment, stdio: 'pipe' } as const;
  const node = (argv: string[]) => () => timed(() => execFileSync(process.execPath, argv, options));
  const ratio = await interleaved(node([cli, ...args]), node(['-e', '0']), { rounds: 21 });
  const detail = hasCorpus ? ratio.detail : `${ratio.detail}, on examples/catalog as the corpus is absent`;
  return {
    name,
    baseline: 'node -e 0',
    target: `at most ${limit}×`,
    isMet: ratio.median <= limit,
    ...ratio,
    detail,
  };
}

export async function* rows(): AsyncGenerator<Row> {
  yield await row('config validate', ['config', 'validate', '-r', catalog], 3);
  yield await row('card FILE, cold', ['card', results], 4.5);
}

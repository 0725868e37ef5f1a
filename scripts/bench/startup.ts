import { execFileSync } from 'node:child_process';
import { copyFileSync, cpSync, existsSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { cli, createTempFolder, environment } from './built';
import { interleaved, type Row, timed } from './measure';

const corpus = resolve('../shared/corpus');
const hasCorpus = existsSync(corpus);
const catalog = hasCorpus ? `${corpus}/catalog` : resolve('examples/catalog');
const results = hasCorpus
  ? `${corpus}/lm-eval/gsm8k-two-filters.json`
  : `${catalog}/reports/google/flan-t5-small`;

/** Copies of two example results files, without their samples. */
function twoFiles(): string[] {
  const folder = createTempFolder();
  return ['distilbert/distilgpt2', 'openai-community/gpt2']
    .map((model) => resolve('examples/catalog/reports', model, 'lm-eval'))
    .flatMap((source) =>
      readdirSync(source)
        .filter((name) => name.startsWith('results_'))
        .map((name) => {
          copyFileSync(join(source, name), join(folder, name));
          return join(folder, name);
        }),
    );
}

/** A copy of the catalog without its reports. */
function configAlone(): string {
  const folder = createTempFolder();
  cpSync(join(catalog, 'config'), join(folder, 'config'), { recursive: true });
  return folder;
}

/** Times a whole process. A failing process aborts the benchmark. */
const node = (argv: string[], cwd: string) => () =>
  timed(() => execFileSync(process.execPath, argv, { cwd, env: environment, stdio: 'pipe' }));

async function row(name: string, args: string[], limit: number): Promise<Row> {
  const ratio = await interleaved(node([cli, ...args], createTempFolder()), node(['-e', '0'], '.'), {
    rounds: 21,
  });
  const where = hasCorpus ? '' : ', on examples/catalog because the corpus is missing';
  return {
    name,
    baseline: 'node -e 0',
    target: `at most ${limit}×`,
    isMet: ratio.median <= limit,
    ...ratio,
    detail: `${ratio.detail}${where}`,
  };
}

export async function* rows(): AsyncGenerator<Row> {
  yield await row('config validate', ['config', 'validate', '-r', catalog], 5.5);
  yield await row('config validate, config/ alone', ['config', 'validate', '-r', configAlone()], 3.5);
  yield await row('card FILE, cold', ['card', results], 4.5);
  const [baseline = '', candidate = ''] = twoFiles();
  yield await row('gate on two files, cold', ['gate', candidate, '--baseline', baseline], 6);
  yield await row('compare on two files, cold', ['compare', baseline, candidate], 6);
}

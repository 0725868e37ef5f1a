import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Ajv from 'ajv';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { loadCatalog } from '../../src/catalog/load';
import { starterCatalog } from '../../src/catalog/starter';
import { run } from '../support/cli';
import { corpus, describeCorpus, tempFolder } from '../support/paths';

async function scaffold(cwd, ...args) {
  const { code, stdout, stderr } = await run([...args, '--json'], { cwd });
  expect(code, stderr).toBe(0);
  return { ...JSON.parse(stdout), stderr };
}

async function expectValid(root) {
  const { code, stdout } = await run(['config', 'validate', '--strict', '--json', '-r', root]);
  expect(JSON.parse(stdout)).toEqual({ valid: true, problems: [] });
  expect(code).toBe(0);
}

const reportOf = (model_name, results) => ({ namespace: 'acme', model_name, results });

it('init writes the starter rules, each file with a schema that checks it', async () => {
  const root = tempFolder();
  const { written } = await scaffold(root, 'init');
  expect(loadCatalog(root).definitions.policy).toEqual([
    { ...starterCatalog().definitions.policy[0], id: 'default' },
  ]);
  const files = written.filter((path) => path.endsWith('.yaml'));
  expect(files).toContain('config/tasks/toxigen.yaml');
  for (const path of files) {
    const text = readFileSync(join(root, path), 'utf8');
    const [, schema] = /^# yaml-language-server: \$schema=(.+)/.exec(text);
    const isValid = new Ajv().compile(JSON.parse(readFileSync(join(root, dirname(path), schema), 'utf8')));
    expect([isValid(parse(text)), isValid({ ...parse(text), nmae: 'x' })]).toEqual([true, false]);
  }
  expect((await scaffold(root, 'init')).written).toEqual([]);
  await expectValid(root);
});

it('init keeps what is there, under whatever file name', async () => {
  const mine = 'id: default\nname: Mine\ndescription: Mine\n';
  const root = tempFolder({
    'config/policies/default/policy.yaml': mine,
    'config/tasks/bbq.YML': 'id: bbq\nname: Mine\n',
  });
  expect((await scaffold(root, 'init')).kept).toEqual([
    'config/policies/default/policy.yaml',
    'config/tasks/bbq.YML',
  ]);
  expect(loadCatalog(root).definitions.policy).toEqual([parse(mine)]);
});

it('gen gives every id its own file inside the catalog', async () => {
  const ids = [
    '../../../out',
    'a/b',
    'a:b',
    'Acc',
    'acc',
    'nul',
    '.hidden',
    '日本',
    '中国',
    '1e3',
    'x'.repeat(230),
  ];
  const cwd = tempFolder({
    'run.json': reportOf(
      'chat:7b',
      ids.map((id) => ({ task: id, metric: id, value: 1 })),
    ),
  });
  const { written } = await scaffold(cwd, 'lm-eval', 'gen', '-f', 'run.json', '-r', 'catalog');
  expect(readdirSync(cwd).sort()).toEqual(['catalog', 'run.json']);
  expect(new Set(written.map((path) => path.toLowerCase())).size).toBe(written.length);
  const { task, metric, model } = loadCatalog(join(cwd, 'catalog')).definitions;
  for (const records of [task, metric]) expect(records.map(({ id }) => id).sort()).toEqual(ids.toSorted());
  expect(model.map(({ id }) => id)).toEqual(['acme/chat:7b']);
  expect((await scaffold(cwd, 'lm-eval', 'gen', '-f', 'run.json', '-r', 'catalog')).written).toEqual([]);
  await expectValid(join(cwd, 'catalog'));
});

it("gen takes a direction from the report, and a catalog's model from its folder", async () => {
  const root = tempFolder({
    'reports/team/bot/evalguard/run.json': reportOf('other', [
      { task: 't', metric: 'oops', value: 1, direction: 'lower_is_better' },
      { task: 't', metric: 'vibes', value: 1 },
    ]),
  });
  const { stderr } = await scaffold(root, 'lm-eval', 'gen');
  expect(stderr).toContain('No report states the direction of "vibes"');
  expect(loadCatalog(root).definitions).toMatchObject({
    metric: [{ id: 'oops', direction: 'lower_is_better' }, { direction_guessed: true }],
    model: [{ id: 'team/bot' }],
  });
});

describeCorpus('with real reports', () => {
  it('gen adds a valid catalog to the starter one', async () => {
    const root = tempFolder();
    await scaffold(root, 'init');
    const { written } = await scaffold(root, 'lm-eval', 'gen', '-d', join(corpus, 'catalog/reports'));
    expect(written).toContain('config/tasks/winogender_female.yaml');
    await expectValid(root);
  });
});

import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { resultFiles } from '../../src/catalog/result-files';
import { tempFolder } from '../support/paths';

const names = ['r[1]/b.json', 'r[1]/.eval_results/a.yaml', 'r[1]/.git/c.json', 'r[1]/.d.json', 'out/e.json'];

it.each([
  [['r[1]'], ['r[1]/.eval_results/a.yaml', 'r[1]/b.json']],
  [['*/*.json'], ['out/e.json', 'r[1]/b.json']],
  [['o*', 'out/e.json'], ['out/e.json']],
  [['r[1]/.d.json'], ['r[1]/.d.json']],
])('%j expands to %j', (paths, expected) => {
  const root = tempFolder(Object.fromEntries(names.map((name) => [name, '{}'])));
  symlinkSync(join(root, 'out'), join(root, 'r[1]/folder'));
  symlinkSync(join(root, 'out/e.json'), join(root, 'r[1]/link.json'));
  const inRoot = (list) => list.map((name) => join(root, name));
  expect(resultFiles(inRoot(paths)).map(({ name }) => name)).toEqual(inRoot(expected));
});

it.each(['gone.json', '*.json', ''])('%j matches no files, and throws when read', (name) => {
  const path = join(tempFolder(), name);
  expect(resultFiles([path])[0].read).toThrow(path);
});
